create or replace function mzdepot.retention_index(rt float8, marker_rt float8[], marker_index float8[])
returns float8
language plpgsql immutable parallel safe
as $$
declare
    times float8[];
    indices float8[];
    earlier integer;
begin
    if cardinality(marker_rt) is distinct from cardinality(marker_index) then
        raise invalid_parameter_value using
            column = 'marker_index',
            message = 'marker_rt and marker_index need one value for each marker';
    end if;

    select array_agg(at_time order by at_time), array_agg(mean_index order by at_time)
    into times, indices
    from (
        select marker.at_time, avg(marker.index) as mean_index
        from unnest(marker_rt, marker_index) as marker (at_time, index)
        where mzdepot_internal.is_finite(marker.at_time) and mzdepot_internal.is_finite(marker.index)
        group by marker.at_time
    ) as distinct_marker;
    if coalesce(cardinality(times), 0) < 2 then
        raise invalid_parameter_value using
            column = 'marker_rt',
            message = 'A retention index needs two markers with different RTs';
    end if;

    if rt is null or rt not between times[1] and times[cardinality(times)] then
        return null;
    end if;
    earlier := least(width_bucket(rt, times), cardinality(times) - 1);
    return indices[earlier]
        + (indices[earlier + 1] - indices[earlier]) * (rt - times[earlier]) / (times[earlier + 1] - times[earlier]);
end
$$;

comment on function mzdepot.retention_index is
    'The index of an RT, on the straight line between its two neighbouring markers; null outside their range. The markers may be in any order. Incomplete ones are left out, and those at one RT are averaged.';
