create or replace function mzdepot_internal.list_answers(
    candidates mzdepot_internal.weighed_candidate[],
    relation text,
    scoring mzdepot_internal.scoring,
    only_standards boolean,
    leaders text[],
    top integer
)
returns table (
    rank integer,
    compound_id bigint,
    probability float8,
    log_odds float8,
    explanation text,
    terms jsonb,
    ionization_score float8,
    adduct_score float8,
    rt_score float8,
    score float8,
    adduct text,
    species text,
    isomer_count integer,
    error_ppm float8,
    theoretical_mz float8,
    evidence_level text,
    spectrum_score float8,
    matched_peaks integer,
    spectrum_id bigint,
    is_spectrum_predicted boolean,
    rt_error float8,
    retention_index_error float8,
    lipid_name text,
    reference_ccs float8,
    ccs_error_percent float8,
    is_ccs_predicted boolean
)
language sql stable parallel safe
as $$
    with described as (
        select
            shared_log_odds, answer_odds, total_odds, terms, compound_ids, attestations, renowns,
            shown.*, scores.*, explained.*
        from (
            select
                answer_odds, total_odds, candidate, (candidate).shared_log_odds, (candidate).terms, (candidate).matched,
                ((candidate).matched).compound_ids, ((candidate).matched).attestations, ((candidate).matched).renowns
            from mzdepot_internal.share_out(candidates)
            offset 0
        ) as given
        cross join mzdepot_internal.shown_match(matched) as shown
        cross join mzdepot_internal.score_species(matched, scoring) as scores
        cross join mzdepot_internal.explain_evidence(candidate, matched, relation) as explained
        where (matched).is_coeluting or not only_standards
        offset 0
    ),
    ranked as (
        -- The sort keys stand first, where a sort finds them fastest.
        select shared_log_odds + renown as log_odds, form.*, abs(error_ppm) as distance, described.*
        from described
        cross join unnest(compound_ids, attestations, renowns) as form (compound_id, attestation, renown)
        where leaders is null or concat(compound_id, adduct) = any(leaders)
        order by log_odds desc, attestation desc, distance, compound_id, theoretical_mz
        limit top
    )
    select
        row_number() over (rows unbounded preceding)::integer, compound_id,
        mzdepot_internal.rounded(coalesce(answer_odds, exp(log_odds)) / total_odds, 4),
        mzdepot_internal.rounded(log_odds, 3),
        concat_ws('; ', leading_reasons, mzdepot_internal.explain_term('renown', renown), further_reasons),
        terms, ionization_score, adduct_score, rt_score, score,
        adduct, species, isomer_count, error_ppm, theoretical_mz, evidence_level,
        spectrum_score, matched_peaks, spectrum_id, is_spectrum_predicted, rt_error, retention_index_error,
        lipid_name, reference_ccs, ccs_error_percent, is_ccs_predicted
    from ranked
$$;

comment on function mzdepot_internal.list_answers is
    'Expands the candidates of one feature to compounds, in the order of their evidence. leaders, if given, are the only ones to list. Leaving some out changes no probability.';
