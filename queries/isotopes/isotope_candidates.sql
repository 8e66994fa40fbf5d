create or replace function mzdepot_internal.isotope_candidates(
    mz float8[],
    intensity float8[],
    rt float8[],
    tolerance_ppm float8,
    tolerance_da float8,
    rt_tolerance float8,
    charge integer,
    seeds integer[],
    rules mzdepot.isotope_substitution[]
)
returns table (
    seed integer,
    expectation bigint,
    peak integer,
    substitution text,
    requires text,
    error_ppm float8,
    is_plausible boolean
)
language sql stable parallel safe
set jit = off
-- The sizes of the lists are unknown to the planner, and a nested loop over them would be quadratic.
set enable_nestloop = off
as $$
    with peak as materialized (
        select position, case when given.intensity > 0 then given.mz end as mz, given.intensity, given.rt
        from unnest(mz, intensity, rt) with ordinality as given (mz, intensity, rt, position)
    ),

    seed as materialized (
        select row_number() over () as number, *, peak.mz * charge as mass
        from peak
        where peak.mz is not null and position in (select unnest(seeds))
    ),

    rule as materialized (select * from unnest(rules) with ordinality),

    expected as materialized (
        select
            row_number() over () as number,
            seed.position, seed.mz as seed_mz, seed.intensity, seed.rt, rule.name, rule.requires, spot.mz,
            tolerance_da + spot.mz * tolerance_ppm / 1e6 + 2 ^ -26 as width,
            rule.lower_intercept + rule.lower_slope * seed.mass as lowest,
            rule.upper_intercept + rule.upper_slope * seed.mass as highest
        from mzdepot_internal.values_between(
            array(select min_mass from rule order by ordinality),
            array(select max_mass from rule order by ordinality),
            array(select mass from seed order by number)
        ) as pair
        join rule on rule.ordinality = pair.query
        join seed on seed.number = pair.target and seed.mass > rule.min_mass
        cross join lateral (select seed.mz + rule.mass_difference / charge) as spot (mz)
    )

    select
        expected.position::integer, expected.number, peak.position::integer, expected.name, expected.requires,
        (peak.mz / expected.mz - 1) * 1e6,
        peak.intensity / expected.intensity between expected.lowest and expected.highest
    from mzdepot_internal.values_between(
        array(select expected.mz - width from expected order by number),
        array(select expected.mz + width from expected order by number),
        array(select peak.mz from peak order by position)
    ) as pair
    join expected on expected.number = pair.query
    join peak on peak.position = pair.target and peak.mz > expected.seed_mz
    where coalesce(abs(peak.rt - expected.rt) <= rt_tolerance, true)
    order by
        expected.seed_mz, expected.position, expected.mz, expected.number,
        abs(peak.mz - expected.mz), peak.mz, peak.position
$$;

comment on function mzdepot_internal.isotope_candidates is
    'The peaks near each m/z where a substitution expects one: by rising seed, then rising expectation, then distance.';
