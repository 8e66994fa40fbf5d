create or replace function mzdepot_internal.refuse_formula(argument text, formula text, cause text)
returns void
language plpgsql stable parallel safe
as $$
begin
    raise invalid_parameter_value using
        column = argument,
        message = format('cannot read formula "%s": %s', formula, cause);
end
$$;

comment on function mzdepot_internal.refuse_formula is 'Raises the error for a malformed formula.';
