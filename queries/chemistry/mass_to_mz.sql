create or replace function mzdepot.mass_to_mz(mass float8, adduct text)
returns float8
language sql stable strict parallel safe
as $$
    select ion.molecules * mass / greatest(abs(ion.charge), 1) + ion.mz_shift
    from mzdepot_internal.find_adduct(mass_to_mz.adduct, null, 'adduct') as ion
$$;

comment on function mzdepot.mass_to_mz is
    'The m/z at which a neutral molecule of this mass appears as an adduct, such as M+H or [2M+Na]+.';
