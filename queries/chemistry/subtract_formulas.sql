create or replace function mzdepot.subtract_formulas(formula text, other text)
returns text
language sql stable strict parallel safe
as $$
    select mzdepot_internal.write_formula(remainder)
    from mzdepot_internal.combine_atoms(
        mzdepot_internal.read_formula(formula), mzdepot_internal.read_formula(other, 'other'), -1
    ) as remainder
    where not jsonb_path_exists(remainder, '$.* ? (@ < 0)')
$$;

comment on function mzdepot.subtract_formulas is
    'What a formula leaves without another, in Hill order. Empty if nothing is left, null if it does not contain the other.';
