create or replace view mzdepot.study_result_candidate as
with decided as materialized (
    select
        study_id, version, feature, rank as evidence_rank, is_confirmed, note,
        row_number() over (
            partition by study_id, version, feature
            order by case when is_confirmed then 0 when not is_confirmed then 2 else 1 end,
                case when is_confirmed then decided_at end desc, rank
        )::integer as rank
    from (select distinct study_id, feature from mzdepot_store.study_decision) as judged
    join mzdepot_store.study_result using (study_id)
    join mzdepot_store.study_candidate as candidate using (study_id, version, feature)
    left join lateral (
        select is_confirmed, note, decided_at
        from mzdepot_store.study_decision as decision
        where (decision.study_id, decision.feature) = (candidate.study_id, candidate.feature)
            and (
                decision.compound_id = candidate.compound_id
                or not is_confirmed and left(decision.inchikey, 14) = left(candidate.inchikey, 14)
            )
        order by decision.compound_id <> candidate.compound_id, decided_at desc
        limit 1
    ) as decision on true
    where rank is not null
)

select
    result.study, result.version, result.is_latest,
    case when is_confirmed then 'confirmed' when not is_confirmed then 'rejected' end as decision,
    note, stored.rank as evidence_rank,
    stored.feature, feature_id, mz, rt, coalesce(decided.rank, stored.rank) as rank, adduct, compound_id, name,
    formula, inchikey, error_ppm, ionization_score, adduct_score, rt_score, score, evidence_level, spectrum_score,
    matched_peaks, spectrum_id, is_spectrum_predicted, species, isomer_count, rt_group, detected_adduct, rt_error,
    retention_index, retention_index_error, theoretical_mz, kind, is_predicted, is_salt, hmdb_id, kegg_id,
    lipidmaps_id, explanation, probability, role, parent_feature, log_odds, terms, lipid_name, reference_ccs,
    ccs_error_percent, is_ccs_predicted
from mzdepot.study_result as result
join mzdepot_store.study_candidate as stored using (study_id, version)
left join decided
    on (decided.study_id, decided.version, decided.feature, decided.evidence_rank)
        = (stored.study_id, stored.version, stored.feature, stored.rank);

call mzdepot_internal.copy_comments('mzdepot.study_result_candidate', 'mzdepot.candidate');
call mzdepot_internal.copy_comments('mzdepot.study_result_candidate', 'mzdepot.study_result');

comment on view mzdepot.study_result_candidate is
    'The rows of annotate in every result of every study, with the decisions of today.';
comment on column mzdepot.study_result_candidate.decision is 'confirmed or rejected.';
comment on column mzdepot.study_result_candidate.note is 'What was said with the decision.';
comment on column mzdepot.study_result_candidate.evidence_rank is 'The rank that annotate gave.';
comment on column mzdepot.study_result_candidate.rank is 'Confirmed compounds come first, and rejected ones last. Null for a feature without candidates.';
