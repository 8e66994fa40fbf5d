-- The rows of annotate that have a CCS within the tolerance, as CEU Mass Mediator gives them.
select
    feature,
    adduct,
    mzdepot_internal.cmm_entity(compound_id) || jsonb_build_object('dbCcs', reference_ccs) as compound,
    error_ppm,
    ionization_score,
    adduct_score,
    rt_score
from ({found}) as hit
where abs(reference_ccs * ccs_error_percent / 100) <= %(tolerance)s * case when %(is_percent)s then reference_ccs / 100 else 1 end + 1e-4
order by feature, abs(ccs_error_percent), rank
