create or replace function mzdepot_internal.annotate_study(study mzdepot_store.study, version integer)
returns void
language plpgsql
set jit = off
as $$
declare
    lists constant text[] :=
        '{feature,feature_id,mz,rt,intensity,composite_spectrum,stated_adduct,stated_mode,is_significant,retention_index,ccs}';
    allowed constant text[] := (select proargnames from pg_proc where oid = 'mzdepot.annotate'::regproc);
    unknown constant text := (
        select min(key) from jsonb_object_keys(study.settings) as key
        where key <> all(allowed) or key = any(lists || '{spectra,sample_intensities}')
    );
    sample_count constant integer := (
        select coalesce(max(cardinality(sample_intensities)), 0)
        from mzdepot_store.study_feature
        where study_id = study.study_id
    );
    arguments text;
    columns text;
    stored_count bigint;
begin
    perform mzdepot_internal.require(unknown is null, 'settings', format('"%s" is no setting of annotate', unknown));
    select string_agg(argument, ', ') into arguments
    from (
        select format('%1$I => given.%1$I', list)
        from unnest(lists) as list
        union all
        select format('%I => %L', key, case jsonb_typeof(value)
            when 'array' then array(select jsonb_array_elements_text(value))::text
            else value #>> '{}'
        end)
        from jsonb_each(jsonb_strip_nulls(study.settings))
    ) as passed (argument);
    select string_agg(format('found.%I', attname), ', ' order by attnum) into columns
    from pg_attribute
    where attrelid = 'mzdepot_store.study_candidate'::regclass and attnum > 2;

    -- One statement, so that the result names the release that it has seen.
    execute format(
        $statement$
        with given as materialized (
            select
                %s,
                array_agg(coalesce(sample_intensities, array_fill(0::float8, array[$4]))) filter (where $4 > 0) as samples
            from (select * from mzdepot_store.study_feature where study_id = $1 order by feature) as in_order
        ),
        result as (
            insert into mzdepot_store.study_result
            select $1, $2, coalesce(mzdepot.current_release(), 0), now(), program_version from mzdepot_store.installation
        )
        insert into mzdepot_store.study_candidate
        select $1, $2, %s
        from given
        cross join mzdepot.annotate(%s, spectra => $3, sample_intensities => given.samples) as found
        $statement$,
        (
            select string_agg(format('case when count(%1$I) > 0 then array_agg(%1$I) end as %1$I', list), ', ')
            from unnest(lists) as list
        ),
        columns, arguments
    ) using study.study_id, version, study.spectra, sample_count;
    get diagnostics stored_count = row_count;

    -- The result is read at once, long before autovacuum would tell the planner its size.
    if stored_count > (select reltuples / 2 from pg_class where oid = 'mzdepot_store.study_candidate'::regclass) then
        analyze (skip_locked)
            mzdepot_store.study (name), mzdepot_store.study_result, mzdepot_store.study_feature (study_id, feature),
            mzdepot_store.study_candidate (study_id, version, feature, rank, compound_id);
    end if;
end
$$;

comment on function mzdepot_internal.annotate_study is 'Runs annotate on a stored study with its settings, and stores the result.';
