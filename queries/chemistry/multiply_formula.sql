create or replace function mzdepot.multiply_formula(formula text, factor int)
returns text
language plpgsql stable strict parallel safe
as $$
declare
    max_factor constant int := 1000000;
begin
    if factor not between 1 and max_factor then
        raise invalid_parameter_value using
            column = 'factor',
            message = format('the factor must be a whole number from 1 to %s', max_factor);
    end if;
    return mzdepot_internal.write_formula(
        mzdepot_internal.combine_atoms('{}', mzdepot_internal.read_formula(formula), factor)
    );
end
$$;

comment on function mzdepot.multiply_formula is 'A formula taken several times, in Hill order.';
