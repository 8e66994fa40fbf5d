create or replace function mzdepot.hill_formula(formula text)
returns text
language sql stable strict parallel safe
as $$
    select mzdepot_internal.write_formula(mzdepot_internal.read_formula(formula))
$$;

comment on function mzdepot.hill_formula is 'A formula in Hill order, without its charge: CH3COOH gives C2H4O2.';
