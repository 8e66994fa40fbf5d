-- The keys that CEU Mass Mediator's simple searches keep of its annotations.
select
    identifier, "EM", name, formula, adduct, molecular_weight, error_ppm, "ionizationScore", "finalScore",
    cas, kegg_compound, kegg_uri, hmdb_compound, hmdb_uri, lipidmaps_compound, lipidmaps_uri,
    metlin_compound, metlin_uri, pubchem_compound, pubchem_uri, "inChiKey", pathways
from ({found}) as found
