-- The rows of search_oxpc as CEU Mass Mediator gives them.
select
    oxidized_mz as "oxidized_FA_mass",
    native_mz as "non_oxidized_FA_mass",
    %(precursor_mz)s::float8 as precursor_mass,
    mzdepot_internal.cmm_adduct_name(adduct) as adduct_type,
    oxidation as oxidation_type,
    name,
    formula,
    monoisotopic_mass as molecular_weight,
    mzdepot_internal.cmm_error(error_ppm) as error_ppm,
    case when positive_losses <> '{}' then positive_precursor_mz end as "mz_precursor_positive_M_H",
    array(select -unnest(positive_losses_da)) as neutral_losses_positive,
    case when negative_losses <> '{}' then %(precursor_mz)s::float8 end as "mz_precursor_negative_M_HCOO",
    array(select -unnest(negative_losses_da)) as neutral_losses_negative,
    mzdepot_internal.cmm_lipid_links(oxidized_compound_ids) as putative_annotations_oxidized,
    mzdepot_internal.cmm_lipid_links(unoxidized_compound_ids) as putative_annotations_non_oxidized
from ({found}) as found
