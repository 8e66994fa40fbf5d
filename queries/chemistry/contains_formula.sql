create or replace function mzdepot.contains_formula(formula text, other text)
returns boolean
language sql stable strict parallel safe
as $$
    select not jsonb_path_exists(
        mzdepot_internal.combine_atoms(
            mzdepot_internal.read_formula(formula), mzdepot_internal.read_formula(other, 'other'), -1
        ),
        '$.* ? (@ < 0)'
    )
$$;

comment on function mzdepot.contains_formula is 'Whether a formula has every atom of another. Null for the formula of a generic compound, as with every formula function.';
