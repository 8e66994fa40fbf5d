create or replace function mzdepot_internal.check_range(argument text, given float8, lowest float8, highest float8)
returns float8
language plpgsql immutable parallel safe
as $$
begin
    if given is null or given not between lowest and highest then
        raise invalid_parameter_value using message = format(
            '%s is %s, but must lie between %s and %s', argument, coalesce(given::text, 'null'), lowest, highest
        );
    end if;
    return given;
end
$$;

comment on function mzdepot_internal.check_range is 'The value itself, if it lies in the range.';
