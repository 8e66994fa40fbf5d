create or replace function mzdepot_internal.marker_mobilities(
    marker_name text[], marker_mobility float8[], entries mzdepot.migration[]
)
returns float8[]
language plpgsql stable parallel safe
as $$
declare
    marker record;
    mobilities float8[];
begin
    for marker in select * from unnest(marker_name, marker_mobility) as given (name, mobility) loop
        if marker.mobility is null and marker.name is not null then
            select percentile_cont(0.5) within group (order by entry.mobility)
            into marker.mobility
            from unnest(entries) as entry
            where mzdepot_internal.condition_key(entry.name) = mzdepot_internal.condition_key(marker.name);
            perform mzdepot_internal.require(
                marker.mobility is not null,
                'marker_name',
                format(
                    'The library has no mobility of the marker "%s" under these conditions. Give it as a number',
                    marker.name
                )
            );
        end if;
        mobilities := mobilities || marker.mobility;
    end loop;
    return mobilities;
end
$$;

comment on function mzdepot_internal.marker_mobilities is
    'Each marker''s mobility as given, or else the median of the library''s for that name.';
