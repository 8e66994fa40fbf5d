create or replace function mzdepot_internal.cmm_ions(mode text, adducts text[], mass_type text)
returns table (adduct text, cmm_name text, ion_position bigint, mz_shift float8, mz_offset float8)
language sql stable parallel safe rows 10
as $$
    select distinct on (ion.adduct)
        ion.adduct, mzdepot_internal.cmm_adduct_name(ion.adduct), ion.position, ion.mz_shift, search.mz_offset
    from mzdepot_internal.make_mass_search(mode, null, null, adducts, mass_type, 'mass') as search
    cross join unnest(search.adducts, search.mz_shifts) with ordinality as ion (adduct, mz_shift, position)
    order by ion.adduct, ion.position
$$;

comment on function mzdepot_internal.cmm_ions is
    'The ions that a search tries, with what turns its rows into those of CEU Mass Mediator.';
