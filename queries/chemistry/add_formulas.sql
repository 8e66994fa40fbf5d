create or replace function mzdepot.add_formulas(formula text, other text)
returns text
language sql stable strict parallel safe
as $$
    select mzdepot_internal.write_formula(
        mzdepot_internal.combine_atoms(
            mzdepot_internal.read_formula(formula), mzdepot_internal.read_formula(other, 'other'), 1
        )
    )
$$;

comment on function mzdepot.add_formulas is 'The sum of two formulas, in Hill order.';
