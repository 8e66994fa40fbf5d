create or replace view mzdepot.study_feature as
select
    study.name as study, stored.feature, feature_id, mz, rt, coalesce(stated_mode, settings ->> 'mode', 'positive') as mode,
    best.answer, best.compound_id, best.adduct, best.probability, best.decision,
    intensity, sample_intensities, coalesce(is_significant, true) as is_significant, stated_adduct, retention_index, ccs,
    composite_spectrum, other_columns
from mzdepot_store.study_feature as stored
join mzdepot_store.study using (study_id)
left join mzdepot_internal.best_answer as best on (best.study, best.feature) = (study.name, stored.feature) and best.is_latest;

call mzdepot_internal.copy_comments('mzdepot.study_feature', 'mzdepot.study_candidate');

comment on view mzdepot.study_feature is
    'The features of each study, with their best answers in its latest result.';
comment on column mzdepot.study_feature.mode is 'As the table states it, or else the study''s.';
comment on column mzdepot.study_feature.answer is 'The name of the first candidate, or its lipid species. Null if there is none, or if all are rejected.';
comment on column mzdepot.study_feature.intensity is 'As the table states it, or else from its samples.';
comment on column mzdepot.study_feature.sample_intensities is 'In the order of study.sample_names.';
comment on column mzdepot.study_feature.is_significant is 'False for a feature that is only evidence, and has no candidates.';
comment on column mzdepot.study_feature.stated_adduct is 'As the table words it.';
comment on column mzdepot.study_feature.ccs is 'In Å².';
comment on column mzdepot.study_feature.composite_spectrum is 'Pairs of m/z and intensity.';
comment on column mzdepot.study_feature.other_columns is 'The table''s further cells, as text under their headings.';
