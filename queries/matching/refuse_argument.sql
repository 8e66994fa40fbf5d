create or replace function mzdepot_internal.refuse_argument(argument text, message text)
returns void
language plpgsql immutable parallel safe
as $$
begin
    perform mzdepot_internal.require(argument is null, argument, message);
end
$$;

comment on function mzdepot_internal.refuse_argument is
    'For a message that covers several arguments: refuses the one that is named. A null passes.';
