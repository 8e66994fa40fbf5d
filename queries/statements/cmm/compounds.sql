-- The rows of browse as CEU Mass Mediator gives them.
select
    identifier, compound.name, compound.formula, mass as molecular_weight, compound.cas,
    hmdb_compound, hmdb_uri, metlin_compound, metlin_uri, lipidmaps_compound, lipidmaps_uri,
    kegg_compound, kegg_uri, pubchem_compound, pubchem_uri, "inChiKey", pathways
from ({found}) as found
cross join mzdepot_internal.cmm_compound(found.compound_id) as compound
