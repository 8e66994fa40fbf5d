create or replace function mzdepot_internal.annotate_features(
    features mzdepot_internal.feature_table,
    common_search mzdepot_internal.mass_search,
    may_add_adducts boolean,
    filter mzdepot_internal.compound_filter,
    scoring mzdepot_internal.scoring,
    standard_search mzdepot_internal.standard_search,
    spectra mzdepot_internal.feature_spectra,
    top integer,
    by_species boolean
)
returns setof mzdepot.candidate
language plpgsql stable
-- The planner cannot know the size of an array, so the settings rule out the plans that only suit small ones.
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
set enable_seqscan = off
set enable_bitmapscan = off
as $$
#variable_conflict use_column
begin
    return query
    with evidence as materialized (
        select *
        from mzdepot_internal.gather_evidence(
            features, common_search, may_add_adducts, filter, scoring, standard_search, spectra
        )
    ),
    candidate as materialized (
        select found.* from evidence cross join mzdepot_internal.match_feature(evidence, filter) as found
    ),
    elution as materialized (
        select scored.*, max(scored.compared_count) over () as max_compared_count
        from (
            select
                array_agg(input_row), array_agg(rt),
                array_agg(lipid_type), array_agg(carbons), array_agg(double_bonds)
            from candidate
            where scoring.use_elution_order and lipid_type is not null and rt is not null
        ) as lipid (input_rows, rts, types, carbons, double_bonds)
        cross join mzdepot.score_elution_order(
            lipid.input_rows, lipid.rts, lipid.types, lipid.carbons, lipid.double_bonds
        ) as scored
    ),
    loss as materialized (
        select adduct, array_agg(lost.symbol) as symbols, array_agg(lost.count_per_molecule) as counts
        from (select distinct adduct from candidate) as used
        cross join mzdepot_internal.lost_atoms(used.adduct) as lost
        group by adduct
    ),
    judged as (
        select
            candidate::mzdepot_internal.species_match as matched,
            elution.rt_score, elution.compared_count, elution.agreeing_count, elution.max_compared_count,
            loss.symbols is null or mzdepot_internal.has_atoms(search_formula, loss.symbols, loss.counts) as is_possible,
            sum(cardinality(compound_ids)) over (partition by input_row, adduct, species) as isomer_count
        from candidate
        left join loss using (adduct)
        left join elution
            on (elution.feature, elution.lipid_type, elution.carbons, elution.double_bonds)
                = (candidate.input_row, candidate.lipid_type, candidate.carbons, candidate.double_bonds)
        where is_significant
    ),
    scored as (
        select
            (matched).input_row,
            array_agg(row(
                (matched).compound_ids, (matched).attestations, (matched).adduct,
                round((matched).theoretical_mz * 1e6::float8) / 1e6::float8,
                round((matched).error_ppm * 1e4::float8) / 1e4::float8 + 0,
                (matched).species, case when (matched).species is null then 1 else isomer_count end,
                is_possible, (matched).is_stated_adduct,
                (matched).is_coeluting, (matched).rt_error, (matched).retention_index_error,
                (matched).spectrum_score, (matched).matched_peaks, (matched).spectrum_id, (matched).is_spectrum_predicted,
                scores.ionization_score, scores.adduct_score, scores.rt_score, scores.score, explained.explanation
            )::mzdepot_internal.scored_species) as species
        from judged
        cross join mzdepot_internal.score_species(
            matched, scoring, is_possible, judged.rt_score, compared_count, max_compared_count
        ) as scores
        cross join mzdepot_internal.explain_species(matched, scores, is_possible, agreeing_count, compared_count) as explained
        where (matched).is_coeluting or not standard_search.is_required
        group by 1
    )
    select listed.*
    from (
        select evidence::mzdepot_internal.feature_evidence, input_row, scored.species
        from evidence
        left join scored using (input_row)
        where is_significant
        order by input_row
        offset 0
    ) as feature
    cross join mzdepot_internal.list_candidates(feature.evidence, feature.species, top, by_species) as listed
    order by feature.input_row, listed.rank;
end
$$;

comment on function mzdepot_internal.annotate_features is 'The steps of annotate: it scores species, and expands to compounds last.';
