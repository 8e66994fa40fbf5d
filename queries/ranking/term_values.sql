create or replace function mzdepot_internal.term_values(
    matched mzdepot_internal.species_match,
    class_ions jsonb,
    offset_ppm float8,
    spread_ppm float8,
    parent_strength float8,
    child_strength float8,
    elution_log_ratio float8
)
returns jsonb
language plpgsql stable parallel safe
as $$
declare
    no_weights constant jsonb := (select jsonb_object_agg(term, 0) from mzdepot.evidence_weight);
begin
    -- The sum is linear in the weights, so a term's value is the sum in which it alone weighs 1.
    return (
        select jsonb_object_agg(term, value)
        from jsonb_object_keys(no_weights) as term
        cross join jsonb_populate_record(null::mzdepot_internal.weights, no_weights || jsonb_build_object(term, 1)) as unit
        cross join lateral (
            select unit.baseline
                + mzdepot_internal.weigh_renown(
                    unit, class_ions ? matched.lipid_head, matched.attestation, matched.biospecimen_count,
                    matched.hmdb_id, matched.is_in_matrix, matched.literature
                )
                + mzdepot_internal.weigh_ion(
                    unit, class_ions -> matched.lipid_head, matched.adduct, matched.search_formula,
                    matched.is_stated_adduct, matched.is_possible
                )
                + mzdepot_internal.weigh_references(
                    unit, matched.is_coeluting, matched.spectrum_score, matched.is_spectrum_predicted
                )
                + mzdepot_internal.weigh_lipid_rules(
                    unit, matched.lipid_score, matched.other_lipid_score, matched.has_lipid_chains
                )
                + mzdepot_internal.weigh_ccs(unit, (matched.cross_section).error_percent, (matched.cross_section).is_predicted)
                + mzdepot_internal.weigh_mass_error(unit, matched.error_ppm, matched.theoretical_mz, offset_ppm, spread_ppm)
                + mzdepot_internal.weigh_partners(unit, parent_strength, child_strength)
                + mzdepot_internal.weigh_elution(unit, elution_log_ratio)
            offset 0
        ) as summed (value)
        where value <> 0
    );
end
$$;

comment on function mzdepot_internal.term_values is 'What each weight is multiplied with in a candidate''s sum. Zeros are left out.';
