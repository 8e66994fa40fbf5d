create or replace function mzdepot.save_study(
    study text,
    features jsonb,
    settings jsonb default '{}',
    spectra jsonb default null,
    sample_names text[] default null,
    file_name text default null
)
returns integer
language plpgsql security definer
set search_path = pg_catalog, pg_temp
as $$
declare
    saved mzdepot_store.study;
begin
    perform mzdepot_internal.require(
        coalesce(study ~ '^[^[:cntrl:]]{1,200}$' and study = btrim(study), false),
        'study', 'A study''s name has 1 to 200 characters, with no space at either end'
    );
    perform mzdepot_internal.require(
        coalesce(jsonb_typeof(features -> 0) = 'object' and not features @? '$[*] ? (!exists(@.mz ? (@.type() == "number")))', false),
        'features', 'Give the features as a JSON array of objects, each with the number "mz"'
    );
    perform mzdepot_internal.require(
        coalesce(jsonb_typeof(settings) = 'object', false), 'settings', 'Give the settings as a JSON object'
    );
    insert into mzdepot_store.study (name, owner, saved_at, file_name, settings, spectra, sample_names)
    values (study, session_user, now(), save_study.file_name, save_study.settings, save_study.spectra, save_study.sample_names)
    on conflict do nothing
    returning * into saved;
    perform mzdepot_internal.require(
        found, 'study', format('There is already a study "%s". Choose another name, or remove it first', study)
    );

    insert into mzdepot_store.study_feature
    select
        saved.study_id, coalesce(feature, ordinality), feature_id, mz, rt, intensity, sample_intensities, composite_spectrum,
        stated_adduct, stated_mode, is_significant, retention_index, ccs, other_columns
    from jsonb_populate_recordset(null::mzdepot_store.study_feature, features) with ordinality;
    perform mzdepot_internal.annotate_study(saved, 1);
    return saved.study_id;
end
$$;

comment on function mzdepot.save_study is
    'Stores a study, annotates it, and returns its study_id. features is a JSON array of objects, as jsonb_agg makes it of a table, with mz and any other list of annotate under its name. settings holds further arguments of annotate, such as mode.';
