create or replace function mzdepot.closest(
    queries float8[],
    targets float8[],
    tolerance float8 default null,
    tolerance_ppm float8 default null,
    duplicates text default 'keep',
    tolerances float8[] default null
)
returns setof mzdepot.closest_target
language plpgsql stable parallel safe
set jit = off
as $$
declare
    -- Keeps the window's ends inside, whatever the rounding.
    slack constant float8 := 2 ^ -26;
    is_unlimited constant boolean := num_nonnulls(tolerance, tolerance_ppm, tolerances) = 0;
begin
    duplicates := mzdepot_internal.choice('duplicates', duplicates, '{keep,closest,remove}');
    perform mzdepot_internal.refuse_argument(
        case
            when tolerance < 0 then 'tolerance'
            when tolerance_ppm < 0 then 'tolerance_ppm'
            when 0 > any(tolerances) then 'tolerances'
        end,
        'A tolerance cannot be negative'
    );
    perform mzdepot_internal.require(
        cardinality(tolerances) = cardinality(queries), 'tolerances', 'tolerances needs one value for each query'
    );

    return query
    with sorted as (
        select array_agg(value order by value) as rising, array_agg(first_position order by value) as positions
        from (
            select value, min(position) as first_position
            from unnest(targets) with ordinality as given (value, position)
            where mzdepot_internal.is_finite(value)
            group by value
        ) as distinct_target
    ),

    -- width_bucket is a binary search. The subqueries keep the arrays from being copied for each row.
    placed as materialized (
        select
            position,
            value,
            coalesce(own_tolerance, tolerance, 0) + abs(value) * coalesce(tolerance_ppm, 0) / 1e6 + slack as width,
            case
                when mzdepot_internal.is_finite(value) then width_bucket(value, (select rising from sorted))
            end as below
        from unnest(queries, tolerances) with ordinality as given (value, own_tolerance, position)
    ),

    nearest as materialized (
        select position, width, place, value - (select rising from sorted)[place] as gap
        from placed
        cross join lateral (
            select case
                when below = 0 then 1
                when (select rising from sorted)[below + 1] - value < value - (select rising from sorted)[below]
                    then below + 1
                else below
            end
        ) as choice (place)
    ),

    claimed as (
        select
            position, place, gap, is_inside,
            case duplicates
                when 'closest' then row_number() over (rivals order by abs(gap), position) = 1
                when 'remove' then count(*) over rivals = 1
                else true
            end as is_kept
        from nearest
        cross join lateral (select is_unlimited or abs(gap) <= width) as fit (is_inside)
        window rivals as (partition by place, is_inside)
    )

    select
        position::integer,
        case when is_inside and is_kept then (select positions from sorted)[place]::integer end,
        case when is_inside and is_kept then gap end
    from claimed
    order by position;
end
$$;

comment on function mzdepot.closest is
    'For each query, the position of the nearest target within tolerance (or its own one of tolerances) plus tolerance_ppm, or null; with no tolerance, at any distance. A tie goes to the lower target. Where queries share a target, duplicates says who gets it: keep (all), closest (the nearest) or remove (none). Neither list needs to be sorted.';
