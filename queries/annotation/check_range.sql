create or replace function mzdepot_internal.check_range(
    argument text, given float8, lowest float8, highest float8, label text default null
)
returns float8
language plpgsql immutable parallel safe
as $$
begin
    if given is null or given not between lowest and highest then
        raise invalid_parameter_value using column = argument, message = format(
            '%s is %s, but must lie between %s and %s',
            coalesce(label, argument), coalesce(given::text, 'null'), lowest, highest
        );
    end if;
    return given;
end
$$;

comment on function mzdepot_internal.check_range is
    'The value itself, if it lies in the range. label stands for the argument in the message.';
