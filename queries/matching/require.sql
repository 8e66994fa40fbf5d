create or replace function mzdepot_internal.require(is_met boolean, message text)
returns void
language plpgsql immutable parallel safe
as $$
begin
    if not is_met then
        raise invalid_parameter_value using message = message;
    end if;
end
$$;

comment on function mzdepot_internal.require is
    'Refuses the arguments if the condition is false. A null passes, as it comes from an argument left out.';
