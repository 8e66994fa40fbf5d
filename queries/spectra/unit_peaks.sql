create or replace function mzdepot_internal.unit_peaks(query mzdepot_internal.peak_list)
returns table (mz float8, weight float8, unit_weight float8)
language sql immutable parallel safe rows 15
as $$
    select mz, weight, coalesce(weight / nullif(sqrt(sum(weight * weight) over ()), 0), 0)
    from unnest(query.mz, query.intensity) as given (mz, weight)
$$;

comment on function mzdepot_internal.unit_peaks is 'Weighted peaks, and their weights as a vector of length 1.';
