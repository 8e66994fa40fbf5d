create or replace view mzdepot.study_result as
select
    study.name as study,
    version,
    not exists (
        select from mzdepot_store.study_result as later where later.study_id = result.study_id and later.version > result.version
    ) as is_latest,
    release_id,
    annotated_at,
    program_version,
    study_id
from mzdepot_store.study_result as result
join mzdepot_store.study using (study_id);

comment on view mzdepot.study_result is
    'Each annotation of a study. It never changes.';
comment on column mzdepot.study_result.study is 'The study''s name.';
comment on column mzdepot.study_result.version is 'From 1 within the study.';
comment on column mzdepot.study_result.is_latest is 'No later result of the study exists.';
comment on column mzdepot.study_result.release_id is 'The release that it was made from. 0 is the empty warehouse.';
comment on column mzdepot.study_result.annotated_at is 'When it was made.';
comment on column mzdepot.study_result.program_version is 'The version of mzdepot that made it.';
comment on column mzdepot.study_result.study_id is 'Stays the same until the study is removed.';
