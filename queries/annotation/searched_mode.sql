create or replace function mzdepot_internal.searched_mode(mode text, mass_type text)
returns text
language sql stable parallel safe
as $$
    select (mzdepot_internal.make_mass_search(mode, null, null, null, mass_type, 'mz')).mode
$$;

comment on function mzdepot_internal.searched_mode is 'The mode that the rules go by: neutral for true neutral masses.';
