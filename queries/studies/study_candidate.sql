create or replace view mzdepot.study_candidate as
select * from mzdepot.study_result_candidate where is_latest;

call mzdepot_internal.copy_comments('mzdepot.study_candidate', 'mzdepot.study_result_candidate');

comment on view mzdepot.study_candidate is
    'The rows of annotate in the latest result of each study, with its decisions.';
