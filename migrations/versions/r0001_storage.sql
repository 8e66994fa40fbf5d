create table mzdepot_store.isotope (
    symbol text not null,
    element text not null,
    mass_number integer,
    mass double precision not null,
    abundance double precision,
    constraint isotope_pkey primary key (symbol)
);

create table mzdepot_store.adduct (
    adduct text not null,
    cmm_name text,
    position integer not null,
    is_default boolean not null,
    molecules integer not null,
    charge integer not null,
    mz_shift double precision not null,
    constraint adduct_pkey primary key (adduct)
);

create table mzdepot_store.adduct_alias (
    alias text not null,
    adduct text not null,
    constraint adduct_alias_pkey primary key (alias)
);

create table mzdepot_store.adduct_group (
    abbreviation text not null,
    formula text not null,
    constraint adduct_group_pkey primary key (abbreviation)
);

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

create table mzdepot_store.oxidation (
    oxidation text not null,
    chain text not null,
    atoms_added text not null,
    atoms_removed text,
    adducts text[] default '{M+FA-H}' not null,
    positive_losses text[] default '{}' not null,
    negative_losses text[] default '{}' not null,
    aliases text[] default '{}' not null,
    name_pattern text,
    constraint oxidation_pkey primary key (oxidation),
    constraint oxidation_chain check (chain in ('long', 'short'))
);

create table mzdepot_store.identity (
    compound_id bigint generated by default as identity,
    identity_key text collate "C" not null,
    constraint identity_pkey primary key (compound_id),
    constraint identity_identity_key_key unique (identity_key)
);

create table mzdepot_store.record (
    compound_id bigint,
    is_current boolean not null,
    record_id bigint not null,
    digest uuid not null,
    source text collate "C" not null,
    accession text collate "C" not null,
    name text,
    synonyms text[] not null,
    secondary_accessions text[] not null,
    stated_inchikey text,
    stated_formula text,
    stated_mass double precision,
    is_predicted boolean not null,
    status text,
    classes text[] not null,
    abbreviation text,
    biospecimens text[] not null,
    xref_databases text[] not null,
    xref_identifiers text[] not null,
    pathway_ids text[] not null,
    pathway_names text[] not null,
    described_source text collate "C",
    described_accession text collate "C",
    spectrum_count integer not null,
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
    is_lipid boolean not null,
    is_peptide boolean not null,
    lipid_class text collate "C",
    lipid_type text collate "C",
    carbons integer,
    double_bonds integer,
    lipid_species text collate "C",
    lipid_keys text[] not null,
    conflict_kinds text[] not null,
    conflict_stated text[] not null,
    conflict_computed text[] not null,
    constraint record_pkey primary key (record_id),
    constraint record_digest_key unique (digest)
);
create index record_accession on mzdepot_store.record (upper(accession));
create index record_compound on mzdepot_store.record (compound_id);
create unique index record_current on mzdepot_store.record (source, accession) where is_current;
create index record_described on mzdepot_store.record (described_source, described_accession) where described_source is not null;

create table mzdepot_store.spectrum (
    spectrum_id bigint generated by default as identity,
    record_id bigint not null,
    mz double precision[] not null,
    intensity double precision[] not null,
    precursor_mz double precision,
    polarity text,
    adduct text,
    ms_level smallint,
    collision_energy text,
    energy_level text,
    instrument text,
    instrument_type text,
    rt double precision,
    is_predicted boolean not null,
    licence text,
    authors text,
    splash text,
    constraint spectrum_pkey primary key (spectrum_id)
);
create index spectrum_record on mzdepot_store.spectrum (record_id);

create table mzdepot_store.ion (
    ion_id bigint generated by default as identity,
    record_id bigint not null,
    adduct text,
    mz double precision,
    rt double precision,
    retention_index double precision,
    charge integer,
    constraint ion_pkey primary key (ion_id)
);
create index ion_record on mzdepot_store.ion (record_id);

create table mzdepot_store.migration (
    migration_id bigint generated by default as identity,
    record_id bigint not null,
    rmt double precision,
    mobility double precision,
    migration_time double precision,
    mz double precision,
    reference text,
    method text,
    buffer text,
    temperature_c double precision,
    polarity text,
    mode text,
    source_voltage_v double precision,
    fragment_mz double precision[] not null,
    fragment_intensity double precision[] not null,
    fragment_name text[] not null,
    constraint migration_pkey primary key (migration_id)
);
create index migration_record on mzdepot_store.migration (record_id);

create table mzdepot_store.installation (
    program_version text not null,
    queries_fingerprint text not null,
    merge_fingerprint text not null,
    constraint installation_pkey primary key (program_version)
);

create table mzdepot_store.release (
    release_id integer not null,
    action text not null,
    source text,
    version text,
    checksum text,
    terms text,
    paths text[] not null,
    url text,
    rolled_back_to integer,
    published_at timestamp with time zone not null,
    program_version text not null,
    added_count integer not null,
    changed_count integer not null,
    withdrawn_count integer not null,
    unchanged_count integer not null,
    rejected_count integer not null,
    allow_shrink boolean not null,
    loads_in_effect integer[] not null,
    is_pruned boolean not null,
    constraint release_pkey primary key (release_id)
);

create table mzdepot_store.record_change (
    release_id integer not null,
    record_id bigint not null,
    is_added boolean not null,
    constraint record_change_pkey primary key (release_id, record_id)
);

create table mzdepot_store.reject (
    release_id integer not null,
    position integer not null,
    place text not null,
    accession text,
    reason text not null
);
create index reject_release on mzdepot_store.reject (release_id);

create table mzdepot_store.ionization_rule (
    lipid_class text not null,
    mode text not null check (mode in ('positive', 'negative')),
    adduct text not null,
    modifier text not null,
    score double precision not null check (score between 0 and 2),
    constraint ionization_rule_pkey primary key (lipid_class, mode, adduct, modifier)
);

create table mzdepot_store.adduct_rule (
    adduct text not null,
    partner_adduct text not null,
    present_score double precision not null check (present_score between 0 and 2),
    absent_score double precision check (absent_score between 0 and 2),
    constraint adduct_rule_pkey primary key (adduct, partner_adduct)
);

create table mzdepot_store.elution_rule (
    more_of text not null check (more_of in ('carbons', 'double_bonds')),
    elutes text not null check (elutes in ('earlier', 'later')),
    constraint elution_rule_pkey primary key (more_of)
);

create table mzdepot_store.fragment_rule (
    fragment_adduct text not null,
    parent_adduct text not null,
    constraint fragment_rule_pkey primary key (fragment_adduct, parent_adduct)
);

create table mzdepot_store.spectrum_index (
    spectrum_id bigint not null,
    compound_id bigint not null,
    precursor_mz double precision,
    rt double precision,
    polarity integer not null,
    is_predicted boolean not null,
    is_compound_predicted boolean not null,
    source text collate "C" not null,
    energy_level text,
    cleaned_mz double precision[] not null,
    cleaned_weights double precision[] not null,
    constraint spectrum_index_pkey primary key (spectrum_id)
);
create index spectrum_index_compound on mzdepot_store.spectrum_index (compound_id);
create index spectrum_index_precursor on mzdepot_store.spectrum_index (precursor_mz);

create table mzdepot_store.peak_index (
    segment integer not null,
    bin integer not null,
    polarity integer not null,
    kind text collate "C" not null,
    mz double precision[] not null,
    spectrum_ids bigint[] not null,
    weights real[] not null
);
create index peak_index_bin on mzdepot_store.peak_index (kind, bin, polarity, segment);
