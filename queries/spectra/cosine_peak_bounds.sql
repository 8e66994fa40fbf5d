create or replace function mzdepot_internal.least_share(share float8, cosine float8)
returns float8
language sql immutable parallel safe
as $$
    -- The angles that two vectors make with a third direction differ by no more than their own angle.
    select cos(acos(least(share, 1)) + acos(cosine)) - 1e-6
$$;

create or replace function mzdepot_internal.cosine_peak_bounds(
    query mzdepot_internal.peak_list,
    precursor_mz float8,
    scoring mzdepot_internal.spectrum_scoring,
    polarity integer,
    min_bound float8,
    -- The length of the part of the query that may stay unread. It has to be below min_bound.
    max_unread float8
)
returns table (spectrum_id bigint, bound float8)
language sql stable parallel safe
as $$
    with peak as materialized (
        select
            mz,
            unit_weight as weight,
            sum(unit_weight * unit_weight) over (order by unit_weight, mz) < max_unread * max_unread as is_unread
        from mzdepot_internal.unit_peaks(query)
    ),

    part as materialized (
        select unread, 1 - unread as read
        from (select coalesce(sum(weight * weight), 0) from peak where is_unread) as squares (unread)
    ),

    sought as materialized (
        select
            place.*,
            weight / mzdepot_internal.weight_steps() as factor,
            floor(mzdepot_internal.least_share(weight, min_bound) * mzdepot_internal.weight_steps())::bigint as least_steps
        from peak
        cross join mzdepot_internal.places_of_peak(mz, precursor_mz, scoring) as place
        where not is_unread
    ),

    shared as (
        select summed.*
        from mzdepot_internal.peak_segments()
        cross join lateral (
            select mzdepot_internal.entry_spectrum(entry), sum(factor * mzdepot_internal.entry_steps(entry))
            from (
                select unnest(list.entries) as entry, factor, least_steps
                from sought
                cross join mzdepot_internal.indexed_peaks(segment, kind, centre, reach_da, polarity) as list
            ) as pair
            -- A strong peak with a weak partner keeps the cosine low, whatever else matches.
            where mzdepot_internal.entry_steps(entry) >= least_steps
            group by 1
        ) as summed (spectrum_id, product)
    )

    -- At best, the unread part of the query is parallel to what is left of the library spectrum.
    select spectrum_id, matched + sqrt(unread * (1 - matched * matched / read))
    from part
    cross join shared
    cross join lateral (values (least(product, read))) as capped (matched)
    where product >= (select sqrt(read) * mzdepot_internal.least_share(sqrt(read), min_bound) from part)
$$;

comment on function mzdepot_internal.least_share is
    'How much of a unit vector must lie in a direction that holds this share of another, for them to reach the cosine.';
comment on function mzdepot_internal.cosine_peak_bounds is
    'The spectra that share a peak and may reach min_bound, with a value that a cosine of plain intensities cannot exceed.';
