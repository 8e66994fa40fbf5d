create or replace view mzdepot.study_decision as
select
    study.name as study, feature, feature_id, mz, rt,
    case when is_confirmed then 'confirmed' else 'rejected' end as decision,
    compound_id, decision.name, formula, inchikey, adduct, note, decided_by, decided_at
from mzdepot_store.study_decision as decision
join mzdepot_store.study using (study_id)
join mzdepot_store.study_feature using (study_id, feature);

call mzdepot_internal.copy_comments('mzdepot.study_decision', 'mzdepot.study_candidate');

comment on view mzdepot.study_decision is
    'What researchers have confirmed or rejected, with the compound as it was then.';
comment on column mzdepot.study_decision.decided_by is 'Their role.';
comment on column mzdepot.study_decision.decided_at is 'When they decided.';
