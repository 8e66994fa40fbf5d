create or replace function mzdepot_internal.choice(argument text, given text, allowed text[], label text default null)
returns text
language plpgsql immutable parallel safe
as $$
declare
    option text;
begin
    foreach option in array allowed loop
        if lower(option collate "C") = lower(given collate "C") then
            return option;
        end if;
    end loop;
    raise invalid_parameter_value using column = argument, message = format(
        '%s is "%s", but must be one of: %s', coalesce(label, argument), given, array_to_string(allowed, ', ')
    );
end
$$;

comment on function mzdepot_internal.choice is
    'The allowed value that was meant, in any letter case. label stands for the argument in the message.';
