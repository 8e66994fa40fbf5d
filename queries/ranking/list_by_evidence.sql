create or replace function mzdepot_internal.list_by_evidence(
    features mzdepot_internal.feature_evidence[],
    links mzdepot_internal.ion_link[],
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
    only_standards constant boolean := scoring.only_standards;
    top constant integer := ranking.top;
begin
    return query
    with weighed as materialized (
        select * from mzdepot_internal.weigh_candidates(features, links, search, filter, scoring, ranking)
    ),
    child as materialized (
        select *
        from mzdepot_internal.follow_parents(
            features, links, search.mz_offset, ranking.weights,
            array(
                select candidate
                from weighed, unnest(candidates) as candidate
                where weighed.input_row in (select unnest(array[input_row, parent_row]) from unnest(links))
                    and candidate.odds > 0.002
            )
        )
    )
    select
        feature, feature_id, mz, rt, rank, adduct, compound.compound_id, name, formula, inchikey, error_ppm,
        ionization_score, adduct_score, rt_score, score,
        evidence_level, spectrum_score, matched_peaks, spectrum_id, is_spectrum_predicted,
        species, isomer_count, rt_group, detected_adduct, rt_error, retention_index, retention_index_error,
        theoretical_mz, kind, is_predicted, is_salt, hmdb_id, kegg_id, lipidmaps_id,
        coalesce(explanation, why_not_searched, relation), probability, role, parent_feature, log_odds, terms,
        case when rank is null then shown_lipid else lipid_name end, reference_ccs, ccs_error_percent, is_ccs_predicted
    from (
        select *, case when ranking.by_species then mzdepot_internal.best_of_species(candidates, only_standards) end as leaders
        from (
            select
                input_row, feature, feature_id, mz, rt, rt_group, detected_adduct, retention_index, why_not_searched,
                lipids[1].name as shown_lipid, role, parent_feature, relation,
                case
                    when role is null then candidates
                    else mzdepot_internal.with_inherited(candidates, inherited, log_odds_of_none)
                end as candidates
            from unnest(features)
            left join weighed using (input_row)
            left join child using (input_row)
            where is_significant
            order by input_row
        ) as in_order
        -- Sorted at each level, so that the far longer result needs no sort.
        order by input_row
        offset 0
    ) as given
    left join (
        mzdepot_internal.list_answers(candidates, relation, scoring, only_standards, leaders, top) as listed
        cross join mzdepot_internal.listed_compound(listed.compound_id) as compound
    ) on true
    order by input_row;
end
$$;

comment on function mzdepot_internal.list_by_evidence is 'The rows of annotate, ranked by the sum of their evidence.';
