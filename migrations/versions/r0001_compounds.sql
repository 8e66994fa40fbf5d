create table mzdepot_store.compound (
    compound_id bigint not null,
    is_withdrawn boolean not null,
    inchikey text collate "C",
    inchi text,
    smiles text,
    formula text collate "C",
    monoisotopic_mass double precision,
    charge integer,
    mass_basis text,
    search_formula text collate "C",
    search_mass double precision,
    search_charge integer,
    is_salt boolean not null,
    alphabet text,
    has_deuterium boolean not null,
    name text not null,
    kind text not null,
    is_predicted boolean not null,
    attestation real not null,
    source_tags text[] not null,
    biospecimens text[] not null,
    hmdb_id text,
    kegg_id text,
    lipidmaps_id text,
    lipid_class text collate "C",
    lipid_type text collate "C",
    carbons integer,
    double_bonds integer,
    lipid_species text collate "C",
    lipid_keys text[] not null,
    sources text[] not null,
    status text,
    classes text[] not null,
    chebi_id text,
    pubchem_id text,
    metlin_id text,
    cas text,
    constraint compound_pkey primary key (compound_id)
);
create index compound_formula_trigram on mzdepot_store.compound using gin (formula gin_trgm_ops) where not is_predicted;
create index compound_inchi on mzdepot_store.compound ((md5(inchi)::uuid));
create index compound_inchikey on mzdepot_store.compound (inchikey);
create index compound_lipid on mzdepot_store.compound (lipid_species) where lipid_species is not null;
create index compound_predicted_formula_trigram on mzdepot_store.compound using gin (formula gin_trgm_ops) where is_predicted;

create table mzdepot_store.mass_index (
    compound_id bigint not null,
    search_mass double precision not null,
    search_charge integer not null,
    search_formula text collate "C",
    formula text collate "C",
    inchikey text collate "C",
    is_salt boolean not null,
    alphabet text,
    has_deuterium boolean not null,
    name text not null,
    kind text not null,
    is_predicted boolean not null,
    attestation real not null,
    source_tags text[] not null,
    biospecimens text[] not null,
    hmdb_id text,
    kegg_id text,
    lipidmaps_id text,
    lipid_class text collate "C",
    lipid_type text collate "C",
    carbons integer,
    double_bonds integer,
    lipid_species text collate "C",
    constraint mass_index_pkey primary key (compound_id)
);
create index mass_index_mass on mzdepot_store.mass_index (is_predicted, search_charge, search_mass);

create table mzdepot_store.synonym (
    compound_id bigint not null,
    synonym text not null,
    source text collate "C" not null
);
create index synonym_compound on mzdepot_store.synonym (compound_id);
create index synonym_exact on mzdepot_store.synonym ((md5(lower(synonym))::uuid));
create index synonym_trigram on mzdepot_store.synonym using gin (synonym gin_trgm_ops);

create table mzdepot_store.xref (
    compound_id bigint not null,
    database text collate "C" not null,
    identifier text collate "C" not null,
    source text collate "C" not null,
    accession text collate "C" not null,
    is_secondary boolean not null,
    is_contradicted boolean not null
);
create index xref_compound on mzdepot_store.xref (compound_id);
create index xref_identifier on mzdepot_store.xref (upper(identifier));

create table mzdepot_store.compound_pathway (
    compound_id bigint not null,
    source text collate "C" not null,
    pathway_id text collate "C" not null,
    name text,
    accession text collate "C" not null,
    constraint compound_pathway_pkey primary key (compound_id, source, pathway_id)
);
create index compound_pathway_pathway on mzdepot_store.compound_pathway (source, pathway_id);
