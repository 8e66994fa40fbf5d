create or replace view mzdepot_internal.exported_compound as
select
    compound.compound_id,
    compound.name,
    compound.formula,
    compound.monoisotopic_mass,
    compound.charge,
    compound.inchikey,
    compound.inchi,
    compound.smiles,
    compound.kind,
    compound.is_predicted,
    compound.mass_basis is null and coalesce(compound.formula, compound.smiles) is not null as is_generic,
    compound.hmdb_id,
    compound.kegg_id,
    compound.lipidmaps_id,
    compound.chebi_id,
    compound.pubchem_id,
    compound.metlin_id,
    compound.cas,
    array(
        select synonym.synonym
        from mzdepot_store.synonym
        where synonym.compound_id = compound.compound_id and synonym.synonym <> compound.name
        order by synonym.synonym collate "C"
    ) as synonyms,
    compound.status,
    compound.biospecimens,
    compound.classes,
    stated.abbreviation,
    compound.lipid_species,
    -- With no structure, only the source's own spelling shows a charge or the parts of a salt.
    case when compound.mass_basis = 'formula' and (compound.charge is not null or compound.is_salt)
        then stated.formula
    end as stated_formula,
    compound.sources
from mzdepot_store.compound
cross join lateral (
    select
        min(record.abbreviation collate "C")
            filter (where record.lipid_species = compound.lipid_species) as abbreviation,
        min(record.stated_formula collate "C") filter (
            where (record.formula, record.charge, record.search_formula)
                is not distinct from (compound.formula, compound.charge, compound.search_formula)
        ) as formula
    from mzdepot_store.record
    where record.compound_id = compound.compound_id and record.is_current
) as stated;

comment on view mzdepot_internal.exported_compound is
    'All that an export says of a compound, which is enough for a load to derive the same one.';
