create or replace function mzdepot_internal.list_by_rules(
    features mzdepot_internal.feature_evidence[],
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    scoring mzdepot_internal.scoring,
    ranking mzdepot_internal.ranking
)
returns setof mzdepot.candidate
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
set enable_seqscan = off
set enable_bitmapscan = off
as $$
#variable_conflict use_column
declare
    by_species constant boolean := ranking.by_species;
    top constant integer := ranking.top;
begin
    return query
    with scored as (
        select
            input_row,
            array_agg(row(
                matched, scores.ionization_score, scores.adduct_score, scores.rt_score, scores.score, explanation
            )::mzdepot_internal.scored_species) as all_species
        from mzdepot_internal.match_table(features, search, filter, scoring, ranking) as matched
        cross join mzdepot_internal.score_species(matched, scoring) as scores
        cross join mzdepot_internal.explain_species(matched, scores)
        where is_significant and (is_coeluting or not scoring.only_standards)
        group by input_row
    )
    select
        feature, feature_id, mz, rt, rank::integer, adduct, compound.compound_id, name, formula, inchikey, error_ppm,
        ionization_score, adduct_score, rt_score, score,
        evidence_level, spectrum_score, matched_peaks, spectrum_id, is_spectrum_predicted,
        species, isomer_count, rt_group, detected_adduct, rt_error, retention_index, retention_index_error,
        theoretical_mz, kind, is_predicted, is_salt, hmdb_id, kegg_id, lipidmaps_id,
        coalesce(explanation, why_not_searched), null::float8, null::text, null::integer, null::float8, null::jsonb,
        case when rank is null then shown_lipid else lipid_name end, reference_ccs, ccs_error_percent, is_ccs_predicted
    from (
        select
            input_row, feature, feature_id, mz, rt, rt_group, detected_adduct, retention_index, why_not_searched, all_species,
            lipids[1].name as shown_lipid
        from unnest(features)
        left join scored using (input_row)
        where is_significant
        order by input_row
        offset 0
    ) as given
    left join (
        lateral (
            select * from mzdepot_internal.rank_candidates(all_species) where not by_species and rank <= top
            union all
            select * from mzdepot_internal.rank_species(all_species) where by_species and rank <= top
        ) as ranked
        join lateral (
            select shown.*, ordinality, ionization_score, adduct_score, rt_score, score, explanation
            from unnest(all_species) with ordinality
            cross join mzdepot_internal.shown_match(matched) as shown
            offset 0
        ) as described on described.ordinality = ranked.species_number
        cross join mzdepot_internal.listed_compound(ranked.compound_id) as compound
    ) on true
    order by input_row, rank;
end
$$;

comment on function mzdepot_internal.list_by_rules is 'The rows of annotate, ranked by the scores of the rules.';
