create or replace function mzdepot_internal.places_of_peak(
    mz float8,
    precursor_mz float8,
    scoring mzdepot_internal.spectrum_scoring
)
returns table (kind text, centre float8, reach_da float8)
language sql stable parallel safe rows 2
as $$
    -- A merged peak lies within half the merging width of a published one.
    select 'fragment', mz, mzdepot_internal.reach(scoring.tolerance, mz) + coalesce((scoring.merge_within).da / 2, 0)

    union all

    select
        'loss',
        precursor_mz - mz,
        case
            when (scoring.tolerance).fraction = 0 then (scoring.tolerance).da
            else mzdepot_internal.loss_reach(scoring.tolerance, precursor_mz - mz)
        end
    where scoring.score in ('modified_cosine', 'gnps') and precursor_mz is not null
$$;

comment on function mzdepot_internal.places_of_peak is 'Where the peak index lists the published peaks that a query''s peak may pair with.';
