create or replace function mzdepot.formula_atoms(formula text)
returns setof mzdepot.element_count
language sql stable strict parallel safe
rows 5
as $$
    select symbol, count::int
    from mzdepot_internal.hill_order(mzdepot_internal.read_formula(formula))
    order by place
$$;

comment on function mzdepot.formula_atoms is
    'The count of each element and isotope in a formula, in Hill order. Reads brackets, dots, charges, and labels such as D3, [13C2], [13]C2 and 13C2.';
