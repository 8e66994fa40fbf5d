create or replace function mzdepot_internal.find_adduct(spelling text, mode text, argument text)
returns setof mzdepot.parsed_adduct
language plpgsql stable parallel safe
rows 1
as $$
declare
    max_adduct_length constant int := 200;
    polarity int := case coalesce(mode, 'neutral') when 'positive' then 1 when 'negative' then -1 when 'neutral' then 0 end;
    ion record;
    composed record;
begin
    if polarity is null then
        raise invalid_parameter_value using
            column = 'mode',
            message = format('mode must be positive, negative or neutral, not "%s"', mode);
    end if;
    if spelling is null then
        raise invalid_parameter_value using
            column = argument,
            message = 'an adduct is missing: write it as in M+H or [2M+Na]+';
    end if;
    if length(spelling) > max_adduct_length then
        raise invalid_parameter_value using
            column = argument,
            message = format('an adduct may have at most %s characters', max_adduct_length);
    end if;

    select * into ion from mzdepot_internal.registered_adduct(mzdepot_internal.tidy_adduct(spelling));
    if not found then
        composed := mzdepot_internal.compose_adduct(mzdepot_internal.tidy_adduct(spelling), polarity, argument);
        -- A registered ion has its name by composition among its aliases.
        select * into ion from mzdepot_internal.registered_adduct(composed.adduct);
        if not found then
            ion := composed;
        end if;
    end if;

    if sign(ion.charge) * polarity < 0 then
        raise invalid_parameter_value using
            column = argument,
            message = format('%s is not an adduct of %s mode', spelling, mode);
    end if;
    return query select ion.adduct, ion.molecules, ion.charge, ion.mz_shift;
end
$$;

comment on function mzdepot_internal.find_adduct is 'The row of parse_adduct. Its errors name the given argument.';
