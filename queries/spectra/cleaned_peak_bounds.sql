create or replace function mzdepot_internal.cleaned_peak_bounds(
    query mzdepot_internal.peak_list,
    tolerance mzdepot_internal.mz_tolerance,
    polarity integer,
    min_bound float8
)
returns table (spectrum_id bigint, bound float8)
language sql stable parallel safe
as $$
    with peak as materialized (
        select mz, mzdepot_internal.reach(tolerance, mz) as reach_da, sqrt(weight) / mzdepot_internal.weight_steps() as factor
        from unnest(query.mz, query.intensity) as given (mz, weight)
    )

    -- Open searches spend their time here. The geometric mean of two weights is never below their
    -- entropy_gain, is close to it, and needs no logarithms.
    select spectrum_id, least(product, 1)
    from mzdepot_internal.peak_segments()
    cross join lateral (
        select mzdepot_internal.entry_spectrum(entry), sum(factor * mzdepot_internal.entry_steps(entry))
        from (
            select unnest(list.entries) as entry, factor
            from peak
            cross join mzdepot_internal.indexed_peaks(segment, 'cleaned', mz, reach_da, polarity) as list
        ) as pair
        group by 1
    ) as shared (spectrum_id, product)
    where product >= min_bound
$$;

comment on function mzdepot_internal.cleaned_peak_bounds is
    'The spectra that share a cleaned peak and may reach min_bound, with a value that the entropy similarity cannot exceed.';
