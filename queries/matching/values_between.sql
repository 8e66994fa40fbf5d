create or replace function mzdepot_internal.values_between(lows float8[], highs float8[], targets float8[])
returns table (query integer, target integer)
language sql immutable parallel safe
as $$
    with sorted as (
        select
            array_agg(value order by value, position) as rising,
            array_agg(position order by value, position) as positions
        from unnest(targets) with ordinality as given (value, position)
        where mzdepot_internal.is_finite(value)
    )

    -- width_bucket is a binary search. The subqueries keep the arrays from being copied for each row.
    select span.position::integer, (select positions from sorted)[place]::integer
    from unnest(lows, highs) with ordinality as span (low, high, position)
    cross join generate_series(
        width_bucket(span.low - abs(span.low) * 1e-15 - 1e-300, (select rising from sorted)) + 1,
        width_bucket(span.high, (select rising from sorted))
    ) as place
    where span.low <= span.high and span.high <> 'NaN'
$$;

comment on function mzdepot_internal.values_between is
    'The positions of each span and of every target inside it, ends included. Takes n log n, plus the pairs.';
