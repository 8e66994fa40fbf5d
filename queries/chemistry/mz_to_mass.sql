create or replace function mzdepot.mz_to_mass(mz float8, adduct text)
returns float8
language sql stable strict parallel safe
as $$
    select (mz - ion.mz_shift) * greatest(abs(ion.charge), 1) / ion.molecules
    from mzdepot_internal.find_adduct(mz_to_mass.adduct, null, 'adduct') as ion
$$;

comment on function mzdepot.mz_to_mass is
    'The mass of the neutral molecule that appears at this m/z as an adduct, such as M+H or [2M+Na]+.';
