create or replace function mzdepot_internal.cleaned_peak_bounds(
    query mzdepot_internal.peak_list,
    tolerance mzdepot_internal.mz_tolerance,
    polarity integer
)
returns table (spectrum_id bigint, bound float8)
language sql stable parallel safe
as $$
    with pair as (
        select unnest(list.spectrum_ids) as spectrum_id, unnest(list.weights) as other_weight, peak.weight
        from unnest(query.mz, query.intensity) as peak (mz, weight)
        cross join mzdepot_internal.indexed_peaks(
            'cleaned', peak.mz, mzdepot_internal.reach(tolerance, peak.mz), polarity
        ) as list
    )

    -- Open searches spend their time here. The geometric mean of two weights is never below their
    -- entropy_gain, is close to it, and needs no logarithms.
    select spectrum_id, sum(sqrt(weight * other_weight))
    from pair
    group by spectrum_id
$$;

comment on function mzdepot_internal.cleaned_peak_bounds is
    'For every spectrum that shares a cleaned peak, a value that the entropy similarity cannot exceed.';
