create or replace function mzdepot_internal.atom_count(hill_formula text, symbol text)
returns integer
language plpgsql immutable strict parallel safe
as $$
declare
    digits constant text := substring(hill_formula from symbol || '([0-9]*)(?![]a-z0-9])');
begin
    return case when digits is null then 0 when digits = '' then 1 else digits::integer end;
end
$$;

comment on function mzdepot_internal.atom_count is
    'The unlabelled atoms of one element in a stored formula, at a fraction of the cost of parsing it.';
