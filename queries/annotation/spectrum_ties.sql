create or replace function mzdepot_internal.spectrum_ties(
    spectra jsonb,
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    tolerance mzdepot_internal.mz_tolerance,
    rt_tolerance float8
)
returns table (
    place integer,
    query integer,
    query_id text,
    precursor_mz float8,
    input_row integer,
    tied_by text,
    is_id_contradicted boolean,
    note text
)
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
as $$
#variable_conflict use_column
declare
    -- The slack keeps the window's ends inside, whatever the rounding.
    rt_reach constant float8 := mzdepot_internal.check_range('spectrum_rt_tolerance', rt_tolerance, 0, 1000) + 1e-9;
begin
    if search.mode = 'neutral' then
        raise invalid_parameter_value using
            column = search.mode_argument,
            message = 'Spectra can only be tied to m/z values, in positive or negative mode';
    end if;
    return query
    with spectrum as materialized (
        select
            place, query, precursor_mz,
            btrim(coalesce(spectra -> (place - 1) ->> 'feature_id', query_id)) as feature_id,
            mzdepot_internal.if_measured(rt) as rt,
            mzdepot_internal.reach(tolerance, precursor_mz) as reach_da,
            mzdepot_internal.polarity_of(mode, 'spectra') = -mzdepot_internal.polarity_of(search.mode) as is_opposite
        from mzdepot_internal.read_spectra(spectra)
    ),

    feature as materialized (
        select input_row::integer, mz + search.mz_offset as mz, rt, btrim(feature_id) as feature_id
        from unnest(features.searched_mz, features.rt, features.feature_id)
            with ordinality as given (mz, rt, feature_id, input_row)
        where mz is not null
    ),

    named as materialized (
        select distinct on (place)
            place, input_row, (abs(feature.mz - precursor_mz) > reach_da) is true as is_contradicted
        from spectrum
        join feature using (feature_id)
        where not is_opposite
        order by place, is_contradicted, abs(feature.rt - spectrum.rt), input_row
    ),

    -- Without times to compare, only a precursor that fits a single feature is enough.
    nearest as (
        select distinct on (place)
            place, input_row, abs(feature.rt - sought.rt) as rt_distance,
            count(*) over (partition by place) as fitting_count
        from (
            select
                *,
                generate_series(floor(precursor_mz - reach_da)::integer, floor(precursor_mz + reach_da)::integer)
                    as nominal_mz
            from spectrum
            where not is_opposite and precursor_mz between 0 and 1e6
        ) as sought
        join feature on floor(feature.mz) = nominal_mz and abs(feature.mz - precursor_mz) <= reach_da
        order by place, rt_distance, abs(feature.mz - precursor_mz), input_row
    ),

    judged as (
        select
            spectrum.*, named.input_row as named_row, nearest.input_row as nearest_row, named.is_contradicted,
            rt_distance,
            case
                when not named.is_contradicted then null
                when is_opposite then 'the other polarity'
                when precursor_mz is null then 'no precursor m/z'
                when nearest.input_row is null then 'no feature with its m/z'
                when rt_distance > rt_reach then 'no feature with its m/z at its RT'
                when rt_distance is null and fitting_count > 1 then 'several features with its m/z, and no RT to choose'
                -- It then belongs to a neighbour that the table lacks.
                when claimed.input_row is not null then 'the nearest feature has a spectrum with its own id'
            end as note
        from spectrum
        left join named using (place)
        left join nearest using (place)
        left join (select distinct input_row from named where not is_contradicted) as claimed
            on claimed.input_row = nearest.input_row
    )

    select
        place, query, feature_id, precursor_mz,
        case when not is_contradicted then named_row when note is null then nearest_row end,
        case
            when not is_contradicted then 'id'
            when note is not null then null
            when rt_distance is null then 'm/z alone'
            else 'm/z and RT'
        end,
        is_contradicted is true,
        note
    from judged;
end
$$;

comment on function mzdepot_internal.spectrum_ties is 'The feature that each spectrum belongs to, or why there is none.';
