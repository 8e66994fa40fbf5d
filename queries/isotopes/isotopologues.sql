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
returns table (
    peak integer,
    mz float8,
    intensity float8,
    monoisotopic_peak integer,
    substitution text,
    error_ppm float8
)
language sql stable parallel safe
as $$
    select *
    from mzdepot_internal.group_isotopologues(
        mz, intensity, tolerance_ppm, tolerance_mda, charge, seed_mz, substitutions, rt, rt_tolerance
    )
$$;

comment on function mzdepot.isotopologues is
    'Groups MS1 peaks, given in any order, under their monoisotopic peak; a peak in no group has none. The tolerance is 20 ppm unless given. seed_mz limits which peaks may start a group. With rt, the peaks of a group lie within rt_tolerance of its first. substitutions is jsonb_agg of rows like those of isotope_substitution.';
