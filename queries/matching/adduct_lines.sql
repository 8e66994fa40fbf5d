create or replace function mzdepot_internal.adduct_lines(
    adducts text[], mass_multipliers float8[], mz_shifts float8[], argument text
)
returns table (adduct_position bigint, adduct text, mass_multiplier float8, mz_shift float8)
language sql stable parallel safe
rows 5
as $$
    with given as (
        select *, mass_multiplier is not null and mz_shift is not null as is_defined
        from unnest(adducts, mass_multipliers, mz_shifts)
            with ordinality as given (spelling, mass_multiplier, mz_shift, position)
    )

    select position, spelling, mass_multiplier, mz_shift from given where is_defined
    union all
    select named.position, ion.adduct, ion.molecules / greatest(abs(ion.charge), 1)::float8, ion.mz_shift
    from (select * from given where not is_defined offset 0) as named
    cross join mzdepot_internal.find_adduct(named.spelling, null, argument) as ion
$$;

comment on function mzdepot_internal.adduct_lines is
    'Each adduct as m/z = M * mass_multiplier + mz_shift: as the caller defines it, or else by its name.';
