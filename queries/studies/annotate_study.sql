create or replace function mzdepot_internal.annotate_study(study mzdepot_store.study, version integer)
returns void
language plpgsql
as $$
declare
    lists constant text[] :=
        '{feature,feature_id,mz,rt,intensity,composite_spectrum,stated_adduct,stated_mode,is_significant,retention_index,ccs}';
    allowed constant text[] := (select proargnames from pg_proc where oid = 'mzdepot.annotate'::regproc);
    unknown constant text := (
        select min(key) from jsonb_object_keys(study.settings) as key
        where key <> all(allowed) or key = any(lists || '{spectra,sample_intensities}')
    );
    arguments text;
    columns text;
begin
    perform mzdepot_internal.require(unknown is null, 'settings', format('"%s" is no setting of annotate', unknown));
    select string_agg(argument, ', ') into arguments
    from (
        select format(
            '%1$I => (select array_agg(%1$I order by feature) from given having count(%1$I) > 0)', list
        )
        from unnest(lists) as list
        union all
        select format('%I => %L', key, case jsonb_typeof(value)
            when 'array' then array(select jsonb_array_elements_text(value))::text
            else value #>> '{}'
        end)
        from jsonb_each(jsonb_strip_nulls(study.settings))
    ) as passed (argument);
    select string_agg(quote_ident(attname), ', ' order by attnum) into columns
    from pg_attribute
    where attrelid = 'mzdepot_store.study_candidate'::regclass and attnum > 2;

    -- One statement, so that the result names the release that it has seen.
    execute format(
        $statement$
        with given as materialized (select * from mzdepot_store.study_feature where study_id = $1),
        result as (
            insert into mzdepot_store.study_result
            select $1, $2, coalesce(mzdepot.current_release(), 0), now(), program_version from mzdepot_store.installation
        )
        insert into mzdepot_store.study_candidate
        select $1, $2, %s
        from mzdepot.annotate(
            %s,
            spectra => $3,
            sample_intensities => (
                select array_agg(coalesce(sample_intensities, array_fill(0::float8, array[width])) order by feature)
                from given, (select max(cardinality(sample_intensities)) from given) as samples (width)
                where width > 0
            )
        )
        $statement$,
        columns, arguments
    ) using study.study_id, version, study.spectra;
end
$$;

comment on function mzdepot_internal.annotate_study is 'Runs annotate on a stored study with its settings, and stores the result.';
