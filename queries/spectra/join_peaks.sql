create or replace function mzdepot.join_peaks(
    mz float8[],
    other_mz float8[],
    join_type text default 'outer',
    fragment_ppm float8 default null,
    fragment_mda float8 default null
)
returns setof mzdepot.peak_pair
language plpgsql immutable parallel safe
as $$
declare
    kind constant text := mzdepot_internal.choice('join_type', join_type, '{outer,inner,left,right}');
    pairs constant mzdepot_internal.peak_pairs := mzdepot_internal.nearest_pairs(
        (mzdepot_internal.checked_peaks('The first spectrum', mz, mz, null)).mz,
        (mzdepot_internal.checked_peaks('The other spectrum', other_mz, other_mz, null, 'other_%s')).mz,
        mzdepot_internal.fragment_tolerance(fragment_ppm, fragment_mda)
    );
begin
    return query
    with own as (
        select value, place::integer, row_number() over (order by value, place) as sorted_place
        from unnest(mz) with ordinality as given (value, place)
    ),

    other as (
        select value, place::integer, row_number() over (order by value, place) as sorted_place
        from unnest(other_mz) with ordinality as given (value, place)
    )

    select own.place, other.place, own.value, other.value
    from own
    left join unnest(pairs.peaks, pairs.other_peaks) as pair (own_place, other_place)
        on pair.own_place = own.sorted_place
    full join other on other.sorted_place = pair.other_place
    where (own.place is not null or kind in ('outer', 'right'))
        and (other.place is not null or kind in ('outer', 'left'))
    order by least(own.value, other.value), own.sorted_place, other.sorted_place;
end
$$;

comment on function mzdepot.join_peaks is
    'Pairs two lists of m/z one to one by distance, in rising m/z. peak and other_peak are positions in the lists as given. join_type: outer, inner, left or right; all four make the same pairs. The tolerance is 20 mDa unless given; ppm and mDa add up.';
