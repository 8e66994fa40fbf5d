create or replace function mzdepot_internal.compose_adduct(
    spelling text, polarity int, argument text,
    out adduct text, out molecules int, out charge int, out mz_shift float8
)
language sql stable strict parallel safe
as $$
    select
        mzdepot_internal.write_adduct(ion.molecules, ion.atoms, ion.charge),
        ion.molecules,
        ion.charge,
        (mzdepot_internal.atoms_mass(ion.atoms) - ion.charge * mzdepot_internal.electron_mass()) / abs(ion.charge)
    from mzdepot_internal.read_adduct(spelling, polarity, argument) as ion
$$;

comment on function mzdepot_internal.compose_adduct is
    'An adduct worked out from its tidy spelling and named by its composition, whether or not it is registered.';
