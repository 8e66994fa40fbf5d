-- The rows of annotate as CEU Mass Mediator gives them. Its -2 stands for no score.
with ion as materialized (
    select * from mzdepot_internal.cmm_ions(%(mode)s, %(adducts)s, %(mass_type)s)
)
select
    coalesce(found.rt, 0) as "RT",
    coalesce(found.adduct_score, -2) as "adductRelationScore",
    coalesce(found.rt_score, -2) as "RTscore",
    compound.identifier,
    case when %(converts_masses)s and ion.mz_offset <> 0
        then round((found.mz + ion.mz_offset)::numeric, 6)::float8
        else found.mz
    end as "EM",
    compound.name,
    compound.search_formula as formula,
    coalesce(ion.cmm_name, mzdepot_internal.cmm_adduct_name(found.adduct), '') as adduct,
    compound.search_mass as molecular_weight,
    mzdepot_internal.cmm_error(error.on_mass_ppm) as error_ppm,
    coalesce(found.ionization_score, -2) as "ionizationScore",
    coalesce(found.score, -2) as "finalScore",
    cas, kegg_compound, kegg_uri, hmdb_compound, hmdb_uri, lipidmaps_compound, lipidmaps_uri,
    metlin_compound, metlin_uri, pubchem_compound, pubchem_uri, "inChiKey", pathways
from ({found}) as found
left join ion on ion.adduct = found.adduct
cross join lateral (
    select abs(found.error_ppm) / (1 - coalesce(ion.mz_shift, 0) / found.theoretical_mz)
) as error (on_mass_ppm)
cross join mzdepot_internal.cmm_compound(found.compound_id) as compound
order by found.feature, ion.ion_position, error.on_mass_ppm, compound.attestation desc, compound.identifier
