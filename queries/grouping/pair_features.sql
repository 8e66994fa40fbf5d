create or replace function mzdepot_internal.pair_features(
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    rt_reach float8
)
returns table (
    input_row integer,
    parent_row integer,
    role text,
    parent_adduct text,
    adduct text,
    label text,
    scale float8,
    mz_shift float8,
    rt_distance float8,
    mz_misfit float8,
    intensity_ratio float8
)
language sql stable
set jit = off
set enable_nestloop = off
set enable_mergejoin = off
as $$
    with feature as materialized (
        select
            input_row::integer, mz + search.mz_offset as mz, rt, intensity,
            -- Two peaks of one scan share most of their error.
            least(greatest(0.7 * (mz * search.tolerance_fraction + search.tolerance_da), 0.0008), 0.02) as mz_reach
        from unnest(features.searched_mz, features.rt, features.intensity) with ordinality as given (mz, rt, intensity, input_row)
        where mz is not null and rt is not null
    ),
    -- Peaks meet in cells of m/z and RT, so that none is compared with all the others.
    child as materialized (
        select *, generate_series(floor((mz - mz_reach) * 20)::integer, floor((mz + mz_reach) * 20)::integer) as mz_cell
        from (
            select *, generate_series(floor(rt / rt_reach / 2 - 0.5)::bigint, floor(rt / rt_reach / 2 + 0.5)::bigint) as rt_cell
            from feature
        ) as timed
    ),
    step as materialized (select * from mzdepot_internal.ion_steps(search.mode)),
    parent as (
        select
            feature.*, step.*, mz * scale + mz_shift as expected_mz,
            floor((mz * scale + mz_shift) * 20)::integer as mz_cell, floor(rt / rt_reach / 2)::bigint as rt_cell
        from feature
        cross join step
        -- Keeps the planner from pairing the features before it has the steps.
        offset 0
    )
    select
        child.input_row, parent.input_row, role, parent_adduct, adduct, label, scale, mz_shift,
        abs(child.rt - parent.rt), abs(child.mz - expected_mz) / child.mz_reach, child.intensity / parent.intensity
    from parent
    join child using (mz_cell, rt_cell)
    where abs(child.mz - expected_mz) <= child.mz_reach
        and abs(child.rt - parent.rt) < rt_reach
        and child.input_row <> parent.input_row
        -- A weak isotope peak is often missed in some samples, so its mean can be far too low, but not too high.
        and coalesce(child.intensity / parent.intensity between 0.05 * ratio_per_mz * parent.mz and ratio_per_mz * parent.mz + ratio, true)
$$;

comment on function mzdepot_internal.pair_features is
    'The pairs of features within rt_reach whose m/z could be two ions of one compound. mz_misfit runs from 0 to 1.';
