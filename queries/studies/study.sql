create or replace view mzdepot.study as
select
    study.name as study,
    (select count(*) from mzdepot_store.study_feature where study_id = study.study_id) as feature_count,
    (select count(*) from mzdepot_store.study_decision where study_id = study.study_id) as decision_count,
    result.version,
    result.release_id,
    result.annotated_at,
    study.owner,
    study.saved_at,
    study.file_name,
    study.settings,
    study.sample_names,
    coalesce(jsonb_array_length(study.spectra), 0) as spectrum_count,
    study.study_id
from mzdepot_store.study
join mzdepot.study_result as result on result.study_id = study.study_id and result.is_latest;

comment on view mzdepot.study is
    'Each saved study, with its latest result.';
comment on column mzdepot.study.study is 'Its name.';
comment on column mzdepot.study.feature_count is 'With those that are only evidence.';
comment on column mzdepot.study.decision_count is 'The compounds that were confirmed or rejected.';
comment on column mzdepot.study.version is 'Of the latest result.';
comment on column mzdepot.study.release_id is 'The release that it was made from.';
comment on column mzdepot.study.annotated_at is 'When it was made.';
comment on column mzdepot.study.owner is 'The role that saved it, and may change it.';
comment on column mzdepot.study.saved_at is 'When it was saved.';
comment on column mzdepot.study.file_name is 'Of the feature table, without its folder.';
comment on column mzdepot.study.settings is 'The arguments of annotate that were given.';
comment on column mzdepot.study.sample_names is 'In the order of study_feature.sample_intensities.';
comment on column mzdepot.study.spectrum_count is 'The MS/MS spectra of its features.';
comment on column mzdepot.study.study_id is 'Stays the same until the study is removed.';
