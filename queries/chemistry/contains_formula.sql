create or replace function mzdepot.contains_formula(formula text, other text)
returns boolean
language sql stable strict parallel safe
as $$
    select mzdepot.subtract_formulas(formula, other) is not null
$$;

comment on function mzdepot.contains_formula is 'Whether a formula has every atom of another.';
