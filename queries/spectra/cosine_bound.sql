create or replace function mzdepot_internal.cosine_bound(
    wanted_id bigint,
    norm float8,
    -- Null if no peaks are shifted.
    shift_da float8,
    unit_mz float8[],
    unit_weights float8[],
    tolerance_da float8,
    tolerance_fraction float8
)
returns table (bound float8)
language sql stable parallel safe
as $$
    -- Slicing unpacks each array once, and not for every peak of the query.
    with library as (
        select mz[:], intensity[:] from mzdepot_store.spectrum where spectrum_id = wanted_id offset 0
    ),

    sought as (
        select peak_mz + shift as centre, weight
        from (select 0 union all select shift_da where shift_da is not null) as shifts (shift)
        cross join unnest(unit_mz, unit_weights) as peak (peak_mz, weight)
    )

    select coalesce(sum(weight * greatest(height, mzdepot_internal.least_intensity())), 0) / norm
    from library
    cross join lateral (
        select weight, centre - reach_da as low_mz, width_bucket(centre + reach_da, mz) as last_peak
        from sought
        cross join lateral (values (tolerance_da + tolerance_fraction * abs(centre) + 1e-9)) as tolerated (reach_da)
        offset 0
    ) as windows
    cross join lateral (
        select case
            when mz[last_peak - 1] >= low_mz
                then (select max(each) from unnest(intensity[width_bucket(low_mz, mz) + 1:last_peak]) as each)
            else intensity[last_peak]
        end
    ) as strongest (height)
    where mz[last_peak] >= low_mz
$$;

comment on function mzdepot_internal.cosine_bound is
    'The cosine that a library spectrum would have if each peak of the query got its strongest partners.';
