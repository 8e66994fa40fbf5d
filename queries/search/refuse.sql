create or replace function mzdepot_internal.refuse(message text)
returns boolean
language plpgsql stable parallel safe
as $$
begin
    raise invalid_parameter_value using message = message;
end
$$;

comment on function mzdepot_internal.refuse is 'Stops a query over a bad argument, from plain SQL.';
