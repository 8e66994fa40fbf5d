create type mzdepot_internal.standard_match as (
    compound_id bigint,
    adduct text,
    theoretical_mz float8,
    error_ppm float8,
    -- Null where there is no retention to compare.
    is_coeluting boolean,
    rt_error float8,
    retention_index_error float8,
    explanation text
);

create type mzdepot_internal.standard_search as (
    libraries text[],
    rt_tolerance float8,
    retention_index_tolerance float8
);

create or replace function mzdepot_internal.make_standard_search(
    libraries text[],
    rt_tolerance float8,
    retention_index_tolerance float8
)
returns mzdepot_internal.standard_search
language sql stable parallel safe
as $$
    select
        (
            select array_agg(
                mzdepot_internal.source_tag('library:' || regexp_replace(given, '^library:', ''), 'libraries')
            )
            from unnest(libraries) as given
        ),
        -- The slack keeps the window's ends inside, whatever the rounding.
        mzdepot_internal.check_range('rt_tolerance', rt_tolerance, 0, 1000) + 1e-9,
        mzdepot_internal.check_range('retention_index_tolerance', retention_index_tolerance, 0, 10000) + 1e-9
$$;

create or replace function mzdepot_internal.match_standards(
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    settings mzdepot_internal.standard_search
)
returns table (input_row integer, standards mzdepot_internal.standard_match[])
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
as $$
#variable_conflict use_column
begin
    if not exists (select from mzdepot_store.ion) then
        return;
    end if;
    return query
    with feature as (
        select *, generate_series(floor(lowest)::integer, floor(highest)::integer) as nominal_mz
        from unnest(features.searched_mz, features.rt, features.retention_index)
            with ordinality as given (mz, rt, retention_index, input_row)
        cross join lateral (
            select
                mzdepot_internal.window_end(given.mz, search, 1, 0, -1),
                mzdepot_internal.window_end(given.mz, search, 1, 0, 1)
        ) as mz_window (lowest, highest)
    ),

    -- An index carries over between runs and a time does not, so the index decides where both sides use one.
    compared as (
        select
            feature.input_row, standard.*,
            ((feature.mz + search.mz_offset) / standard.mz - 1) * 1e6::float8 as error_ppm,
            case
                when features.retention_index is null or standard.retention_index is null then feature.rt - standard.rt
            end as rt_error,
            nullif(feature.retention_index, 'NaN') - standard.retention_index as index_error
        from feature
        join mzdepot_internal.standard_ions(search, filter, settings.libraries) as standard
            on floor(standard.mz) = feature.nominal_mz and standard.mz between feature.lowest and feature.highest
    ),

    nearest as (
        select distinct on (input_row, compound_id) *
        from (
            select
                *,
                coalesce(
                    abs(index_error) / settings.retention_index_tolerance, abs(rt_error) / settings.rt_tolerance
                ) as distance
            from compared
        ) as measured
        order by input_row, compound_id, distance, abs(error_ppm), library
    )

    select
        input_row::integer,
        array_agg(row(
            compound_id, adduct, mz, error_ppm, distance <= 1,
            round(rt_error * 1e4::float8) / 1e4::float8 + 0,
            round(index_error * 1e4::float8) / 1e4::float8 + 0,
            format(
                case
                    when distance <= 1 then 'matches the standard in %s at %s'
                    when distance > 1 then 'the standard in %s elutes elsewhere, at %s'
                    else 'the standard in %s has this m/z, with no retention to compare'
                end,
                library,
                case
                    when index_error is null then round(rt::numeric, 2) || ' min'
                    else 'index ' || round(retention_index::numeric)
                end
            )
        )::mzdepot_internal.standard_match)
    from nearest
    group by input_row;
end
$$;

comment on type mzdepot_internal.standard_match is 'An in-house standard that has the m/z of a feature.';
comment on type mzdepot_internal.standard_search is 'Which standards count, and how closely they must co-elute.';
comment on function mzdepot_internal.make_standard_search is 'Checks the arguments about standards.';
comment on function mzdepot_internal.match_standards is 'For each feature, the nearest ion of each standard with its m/z.';
