create or replace function mzdepot_internal.lost_atoms(adduct text)
returns table (symbol text, count_per_molecule float8)
language sql stable strict parallel safe
rows 2
as $$
    select atom.key, -atom.value::float8 / ion.molecules
    from mzdepot_internal.read_adduct(nullif(adduct, 'M'), 0, 'adducts') as ion
    cross join jsonb_each_text(ion.atoms) as atom
    where atom.value::integer < 0 and atom.key not like '[%'
$$;

comment on function mzdepot_internal.lost_atoms is 'The atoms that a compound must have to form an adduct.';
