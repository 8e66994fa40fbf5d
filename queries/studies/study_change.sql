create or replace view mzdepot.study_change as
select
    study.name as study, version, feature, feature_id, mz, rt, before, after, sources, cause,
    before_compound_id, after_compound_id, before_probability, after_probability
from mzdepot_store.study_change
join mzdepot_store.study using (study_id)
join mzdepot_store.study_feature using (study_id, feature);

call mzdepot_internal.copy_comments('mzdepot.study_change', 'mzdepot.study_candidate');

comment on view mzdepot.study_change is
    'The features whose best answer, as a skeleton or lipid species, differs from that of the result before.';
comment on column mzdepot.study_change.version is 'Of the later result.';
comment on column mzdepot.study_change.before is 'The earlier answer. Null for none.';
comment on column mzdepot.study_change.after is 'The later answer. Null for none.';
comment on column mzdepot.study_change.sources is 'Those whose records of either answer changed.';
comment on column mzdepot.study_change.cause is 'What changed, in words.';
comment on column mzdepot.study_change.before_compound_id is 'The earlier first candidate.';
comment on column mzdepot.study_change.after_compound_id is 'The later first candidate.';
comment on column mzdepot.study_change.before_probability is 'Of the earlier answer.';
comment on column mzdepot.study_change.after_probability is 'Of the later answer.';
