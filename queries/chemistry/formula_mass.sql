create or replace function mzdepot.formula_mass(formula text)
returns float8
language sql stable strict parallel safe
as $$
    select mzdepot_internal.atoms_mass(mzdepot_internal.read_formula(formula))
$$;

comment on function mzdepot.formula_mass is
    'The monoisotopic mass of a formula in daltons: the sum of its atoms, whatever its charge.';
