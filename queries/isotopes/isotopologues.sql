create or replace function mzdepot.isotopologues(
    mz float8[],
    intensity float8[],
    tolerance_ppm float8 default null,
    tolerance_mda float8 default null,
    charge integer default 1,
    seed_mz float8[] default null,
    substitutions jsonb default null,
    rt float8[] default null,
    rt_tolerance float8 default 0.1
)
returns setof mzdepot.isotopologue
language plpgsql stable parallel safe
set jit = off
as $$
declare
    max_peaks constant integer := 100000;
    seeds integer[] := array_fill(null::integer, array[coalesce(cardinality(mz), 0)]);
    names text[] := seeds;
    errors float8[] := seeds;
    ppm constant float8 := coalesce(tolerance_ppm, case when tolerance_mda is null then 20 else 0 end);
    tolerance_da constant float8 := coalesce(tolerance_mda, 0) / 1e3;
    rules mzdepot.isotope_substitution[];
    first_rules mzdepot.isotope_substitution[];
    starts integer[];
    accepted text[];
    candidate record;
    answered bigint;
begin
    perform mzdepot_internal.check_features(
        mz, '{intensity,rt}', array[coalesce(cardinality(intensity), 0), cardinality(rt)]
    );
    perform mzdepot_internal.require(
        cardinality(mz) <= max_peaks, 'mz', format('At most %s peaks can be grouped', max_peaks)
    );
    perform mzdepot_internal.require(coalesce(charge, 0) <> 0, 'charge', 'charge cannot be 0');
    perform mzdepot_internal.refuse_argument(
        case
            when tolerance_ppm not between 0 and 1000 then 'tolerance_ppm'
            when tolerance_mda not between 0 and 500 then 'tolerance_mda'
            when rt_tolerance < 0 then 'rt_tolerance'
        end,
        'The tolerance must lie between 0 and 1,000 ppm, or between 0 and 500 mDa, and rt_tolerance cannot be negative'
    );

    rules := array(select rule from mzdepot_internal.read_substitutions(substitutions) as rule);
    starts := array(
        select target
        from mzdepot.closest(seed_mz, mz, tolerance_da, ppm)
        union all
        select generate_series(1, cardinality(mz)) where seed_mz is null
    );
    -- Most substitutions require another, so the few that do not can rule out most peaks cheaply.
    first_rules := array(select rule from unnest(rules) as rule where rule.requires is null);
    if cardinality(first_rules) < cardinality(rules) then
        starts := array(
            select seed
            from mzdepot_internal.isotope_candidates(
                mz, intensity, rt, ppm, tolerance_da, rt_tolerance, abs(charge), starts, first_rules
            )
            where is_plausible
        );
    end if;

    -- Going upwards, each free peak takes the free peaks that fit it.
    for candidate in
        select *
        from mzdepot_internal.isotope_candidates(
            mz, intensity, rt, ppm, tolerance_da, rt_tolerance, abs(charge), starts, rules
        )
    loop
        -- A peak of an earlier group starts none and joins no other.
        continue when seeds[candidate.seed] <> candidate.seed or seeds[candidate.peak] <> candidate.seed;
        -- Only the nearest free peak is tried.
        continue when candidate.expectation = answered;
        answered := candidate.expectation;
        if seeds[candidate.seed] is null then
            accepted := '{}';
        end if;
        continue when not candidate.is_plausible;
        continue when candidate.requires is not null and candidate.requires <> all(accepted);
        accepted := accepted || candidate.substitution;
        -- A peak that several substitutions fit is named after the nearest.
        continue when abs(errors[candidate.peak]) <= abs(candidate.error_ppm);
        seeds[candidate.seed] := candidate.seed;
        seeds[candidate.peak] := candidate.seed;
        names[candidate.peak] := candidate.substitution;
        errors[candidate.peak] := candidate.error_ppm;
    end loop;

    return query
    select
        found.position::integer, found.mz, found.intensity, found.seed, found.name,
        round(found.error * 1e4) / 1e4 + 0
    from unnest(mz, intensity, seeds, names, errors)
        with ordinality as found (mz, intensity, seed, name, error, position)
    where found.mz is not null;
end
$$;

comment on function mzdepot.isotopologues is
    'Groups MS1 peaks, given in any order, under their monoisotopic peak; a peak in no group has none. The tolerance is 20 ppm unless given. seed_mz limits which peaks may start a group. With rt, the peaks of a group lie within rt_tolerance of its first. substitutions is jsonb_agg of rows like those of isotope_substitution.';
