create or replace function mzdepot_internal.weigh_candidates(
    features mzdepot_internal.feature_evidence[],
    links mzdepot_internal.ion_link[],
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    scoring mzdepot_internal.scoring,
    ranking mzdepot_internal.ranking
)
returns table (input_row integer, candidates mzdepot_internal.weighed_candidate[])
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
set enable_mergejoin = off
as $$
#variable_conflict use_column
declare
    weights constant mzdepot_internal.weights := ranking.weights;
    class_ions constant jsonb := ranking.class_ions;
    run_minutes float8;
    tolerance_ppm float8;
begin
    select max(rt) - min(rt), (search.tolerance_fraction + search.tolerance_da / avg(mz)) * 1e6
    into run_minutes, tolerance_ppm
    from unnest(features);

    return query
    -- What can be said of a candidate by itself.
    with alone as materialized (
        select
            input_row, rt, adduct, lipid_species, theoretical_mz, error_ppm, best_renown, renown_odds, matched,
            mzdepot_internal.weigh_ion(
                weights, class_ions -> lipid_head, adduct, search_formula, is_stated_adduct, is_possible
            ) as ion,
            mzdepot_internal.weigh_references(weights, is_coeluting, spectrum_score, is_spectrum_predicted)
                + mzdepot_internal.weigh_lipid_rules(weights, lipid_score, other_lipid_score, has_lipid_chains) as reference,
            mzdepot_internal.weigh_ccs(weights, (cross_section).error_percent, (cross_section).is_predicted) as ccs
        from mzdepot_internal.match_table(features, search, filter, scoring, ranking) as matched
    ),
    -- The candidates that are likely whatever their error show the instrument's offset and spread.
    calibration as materialized (
        select *
        from mzdepot_internal.calibrate(
            array(
                select distinct on (input_row) error_ppm
                from alone
                where weights.baseline + best_renown + ion + reference > 1.5
                order by input_row, best_renown + ion + reference desc, abs(error_ppm), error_ppm
            ),
            tolerance_ppm
        )
    ),
    in_table as materialized (
        select *, weights.baseline + ion + reference + ccs + mass_error + partners as log_odds
        from (
            select
                alone.*, parent_strength, child_strength, partner_adduct,
                mzdepot_internal.weigh_mass_error(
                    weights, error_ppm, theoretical_mz, (select offset_ppm from calibration), (select spread_ppm from calibration)
                ) as mass_error,
                mzdepot_internal.weigh_partners(weights, parent_strength, child_strength) as partners
            from alone
            left join mzdepot_internal.partner_strengths(features, links) using (input_row, adduct)
            offset 0
        ) as measured
    ),
    -- Lipids are held against those that the evidence so far makes likely.
    elution as materialized (
        select judged.*
        from (
            select array_agg(input_row), array_agg(rt), array_agg(lipid_species), array_agg(exp(log_odds) * renown_odds / total)
            from in_table
            join (select input_row, 1 + sum(exp(log_odds) * renown_odds) as total from in_table group by input_row) as sums
                using (input_row)
            where scoring.use_elution_order and lipid_species is not null and rt is not null
        ) as lipid (input_rows, rts, species, probabilities)
        cross join mzdepot_internal.judge_elution(input_rows, rts, species, probabilities, run_minutes) as judged
    )
    select
        input_row,
        array_agg(row(
            input_row, log_odds + in_order, exp(log_odds + in_order) * renown_odds,
            ion, mass_error, partners, in_order, reference, ccs, 0, partner_adduct,
            case when ranking.include_terms and (matched).is_significant then mzdepot_internal.term_values(
                matched, class_ions, (select offset_ppm from calibration), (select spread_ppm from calibration),
                parent_strength, child_strength, log_ratio
            ) end,
            matched
        )::mzdepot_internal.weighed_candidate)
    from in_table
    left join elution using (input_row, lipid_species)
    cross join lateral (select mzdepot_internal.weigh_elution(weights, log_ratio)) as weighed (in_order)
    group by input_row;
end
$$;

comment on function mzdepot_internal.weigh_candidates is 'Sums the evidence for each candidate of each feature.';
