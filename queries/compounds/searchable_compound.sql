create or replace view mzdepot_internal.searchable_compound as
select
    compound_id, search_mass, coalesce(search_charge, 0) as search_charge, search_formula, formula,
    inchikey, is_salt, alphabet, has_deuterium, name, kind, is_predicted, attestation, source_tags,
    biospecimens, hmdb_id, kegg_id, lipidmaps_id, lipid_class, lipid_type, carbons, double_bonds,
    lipid_species, origins
from mzdepot_store.compound
where not is_withdrawn and search_mass is not null;

comment on view mzdepot_internal.searchable_compound is 'What the mass index has to hold, column for column.';
