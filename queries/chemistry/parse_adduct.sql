create or replace function mzdepot.parse_adduct(spelling text, mode text default null)
returns setof mzdepot.parsed_adduct
language sql stable parallel safe
rows 1
as $$
    select * from mzdepot_internal.find_adduct(spelling, mode, 'spelling')
$$;

comment on function mzdepot.parse_adduct is
    'The canonical name of any well-formed adduct, with m/z = molecules * M / |charge| + mz_shift. M is the neutral molecule, with charge 0 and m/z = M. A mode of positive or negative settles a charge that the spelling leaves open, and refuses an ion of the other sign.';
