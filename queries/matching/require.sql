create or replace function mzdepot_internal.require(is_met boolean, argument text, message text)
returns void
language plpgsql immutable parallel safe
as $$
begin
    if not is_met then
        raise invalid_parameter_value using column = argument, message = message;
    end if;
end
$$;

comment on function mzdepot_internal.require is
    'Refuses the argument if the condition is false. A null passes, as it comes from an argument left out.';
