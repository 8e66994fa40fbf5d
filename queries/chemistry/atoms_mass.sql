create or replace function mzdepot_internal.atoms_mass(atoms jsonb)
returns float8
language sql stable strict parallel safe
as $$
    -- A fixed order of addition gives the same last digit whatever the plan.
    select coalesce(sum(isotope.mass * atom.count::float8 order by atom.symbol), 0)
    from jsonb_each_text(atoms) as atom (symbol, count)
    join mzdepot_store.isotope using (symbol)
$$;

comment on function mzdepot_internal.atoms_mass is 'The mass in daltons of counts by symbol.';
