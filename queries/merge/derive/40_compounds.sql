-- A compound without records keeps its last row, so that its id still resolves.
update mzdepot_store.compound
set is_withdrawn = true
from touched
where touched.compound_id = compound.compound_id
    and not compound.is_withdrawn
    and not exists (
        select from mzdepot_store.record
        where record.compound_id = compound.compound_id and record.is_current
    );

with best_first as (
    select
        compound_id, record_id, source, accession, name, mass_basis, inchi is not null as has_inchi,
        is_predicted, is_lipid, is_peptide, status, classes, biospecimens, origins, spectrum_count,
        lipid_class, lipid_type, carbons, double_bonds, lipid_species, lipid_keys
    from touched_record
    order by
        compound_id,
        mzdepot_internal.source_rank(source),
        mzdepot_internal.status_weight(status) desc,
        source,
        accession
),

merged as (
    select
        compound_id,
        coalesce(
            mzdepot_internal.first(record_id) filter (where has_inchi),
            mzdepot_internal.first(record_id) filter (where mass_basis <> 'stated'),
            mzdepot_internal.first(record_id) filter (where mass_basis = 'stated'),
            mzdepot_internal.first(record_id)
        ) as structure_record_id,
        coalesce(mzdepot_internal.first(name), mzdepot_internal.first(accession)) as name,
        mzdepot_internal.merged_sets(array[source::text collate "default"]) as sources,
        mzdepot_internal.merged_sets(biospecimens) as biospecimens,
        mzdepot_internal.merged_sets(origins) filter (where origins <> '{}') as origins,
        mzdepot_internal.merged_sets(lipid_keys) as lipid_keys,
        mzdepot_internal.first(classes) filter (where classes <> '{}') as classes,
        mzdepot_internal.first(status) as status,
        bool_and(is_predicted) as is_predicted,
        bool_or(is_predicted) as has_prediction,
        bool_or(is_lipid) as is_lipid,
        bool_or(is_peptide) as is_peptide,
        bool_or(source like 'library:%') as is_in_house,
        sum(spectrum_count) filter (where not is_predicted) as spectrum_count,
        mzdepot_internal.first(accession) filter (where source = 'hmdb') as hmdb_id,
        mzdepot_internal.first(accession) filter (where source = 'kegg') as kegg_id,
        mzdepot_internal.first(accession) filter (where source = 'lipidmaps') as lipidmaps_id,
        mzdepot_internal.first(accession) filter (where source = 'chebi') as chebi_id,
        mzdepot_internal.first(accession) filter (where source = 'pubchem') as pubchem_id,
        coalesce(
            mzdepot_internal.first(lipid_class) filter (where source = 'lipidmaps'),
            mzdepot_internal.first(lipid_class)
        ) as lipid_class,
        mzdepot_internal.first(lipid_type) as lipid_type,
        mzdepot_internal.first(carbons) filter (where lipid_type is not null) as carbons,
        mzdepot_internal.first(double_bonds) filter (where lipid_type is not null) as double_bonds,
        mzdepot_internal.first(lipid_species) as lipid_species
    from best_first
    group by compound_id
),

cited as (
    select
        compound_id,
        min(identifier) filter (where database = 'hmdb') as hmdb_id,
        min(identifier) filter (where database = 'kegg') as kegg_id,
        min(identifier) filter (where database = 'lipidmaps') as lipidmaps_id,
        min(identifier) filter (where database = 'chebi') as chebi_id,
        min(identifier) filter (where database = 'pubchem') as pubchem_id,
        min(identifier) filter (where database = 'metlin') as metlin_id,
        min(identifier) filter (where database = 'cas') as cas
    from touched
    join mzdepot_store.xref using (compound_id)
    where not is_secondary and not is_contradicted
    group by compound_id
),

pathways as (
    select
        compound_id,
        count(*) filter (where source = 'kegg') as kegg_count,
        count(*) filter (where source <> 'kegg') as other_count
    from touched
    join mzdepot_store.compound_pathway using (compound_id)
    -- Reactome infers most of its other species' pathways from the human ones.
    where source not like 'reactome:%'
    group by compound_id
),

described as (
    select record.compound_id, sum(spectra.spectrum_count) as spectrum_count
    from touched_record as record
    join mzdepot_store.record as spectra
        on (spectra.described_source, spectra.described_accession) = (record.source, record.accession)
    where spectra.described_source is not null and spectra.is_current and not spectra.is_predicted
    group by record.compound_id
)

insert into mzdepot_store.compound (
    compound_id, is_withdrawn, inchikey, inchi, smiles, formula, monoisotopic_mass, charge,
    mass_basis, search_formula, search_mass, search_charge, is_salt, alphabet, has_deuterium,
    name, kind, is_predicted, attestation, sources, source_tags, biospecimens, status, classes,
    hmdb_id, kegg_id, lipidmaps_id, chebi_id, pubchem_id, metlin_id, cas,
    lipid_class, lipid_type, carbons, double_bonds, lipid_species, lipid_keys, origins
)
select
    merged.compound_id, false, best.inchikey, best.inchi, best.smiles, best.formula,
    best.monoisotopic_mass, best.charge, best.mass_basis, best.search_formula, best.search_mass,
    best.search_charge, best.is_salt, best.alphabet, best.has_deuterium,
    merged.name,
    case
        when merged.is_lipid then 'lipid'
        when merged.is_peptide and pathways.compound_id is null then 'peptide'
        else 'metabolite'
    end,
    merged.is_predicted,
    mzdepot_internal.attestation(
        source_count => cardinality(array_remove(merged.sources, 'pubchemlite')) - merged.has_prediction::int,
        status => merged.status,
        kegg_pathway_count => coalesce(pathways.kegg_count, 0),
        other_pathway_count => coalesce(pathways.other_count, 0),
        spectrum_count => coalesce(merged.spectrum_count, 0) + coalesce(described.spectrum_count, 0)
    ),
    merged.sources,
    merged.sources
        || case when cited.metlin_id is not null then array['metlin'] end
        || case when merged.is_in_house then array['in-house'] end,
    lower(merged.biospecimens::text collate "C")::text[],
    merged.status,
    coalesce(merged.classes, '{}'),
    coalesce(merged.hmdb_id, cited.hmdb_id),
    coalesce(merged.kegg_id, cited.kegg_id),
    coalesce(merged.lipidmaps_id, cited.lipidmaps_id),
    coalesce(merged.chebi_id, cited.chebi_id),
    coalesce(merged.pubchem_id, cited.pubchem_id),
    cited.metlin_id,
    cited.cas,
    merged.lipid_class, merged.lipid_type, merged.carbons, merged.double_bonds,
    merged.lipid_species, merged.lipid_keys, coalesce(merged.origins, '{}')
from merged
join mzdepot_store.record as best on best.record_id = merged.structure_record_id
left join cited on cited.compound_id = merged.compound_id
left join pathways on pathways.compound_id = merged.compound_id
left join described on described.compound_id = merged.compound_id
-- Among millions, that keeps the inserts into the indexes of id, mass and formula local.
order by merged.compound_id / 500000, best.search_mass
-- In place, so that a user's foreign key to the row has no cause to act.
on conflict (compound_id) do update set (
    is_withdrawn, inchikey, inchi, smiles, formula, monoisotopic_mass, charge, mass_basis,
    search_formula, search_mass, search_charge, is_salt, alphabet, has_deuterium, name, kind,
    is_predicted, attestation, sources, source_tags, biospecimens, status, classes, hmdb_id,
    kegg_id, lipidmaps_id, chebi_id, pubchem_id, metlin_id, cas, lipid_class, lipid_type, carbons,
    double_bonds, lipid_species, lipid_keys, origins
) = (
    excluded.is_withdrawn, excluded.inchikey, excluded.inchi, excluded.smiles, excluded.formula,
    excluded.monoisotopic_mass, excluded.charge, excluded.mass_basis, excluded.search_formula,
    excluded.search_mass, excluded.search_charge, excluded.is_salt, excluded.alphabet,
    excluded.has_deuterium, excluded.name, excluded.kind, excluded.is_predicted,
    excluded.attestation, excluded.sources, excluded.source_tags, excluded.biospecimens,
    excluded.status, excluded.classes, excluded.hmdb_id, excluded.kegg_id, excluded.lipidmaps_id,
    excluded.chebi_id, excluded.pubchem_id, excluded.metlin_id, excluded.cas, excluded.lipid_class,
    excluded.lipid_type, excluded.carbons, excluded.double_bonds, excluded.lipid_species,
    excluded.lipid_keys, excluded.origins
);

call mzdepot_internal.refresh_statistics('compound');
