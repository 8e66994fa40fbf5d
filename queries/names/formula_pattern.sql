create or replace function mzdepot_internal.formula_pattern(given text, is_exact boolean)
returns text
language plpgsql stable strict
as $$
declare
    -- CO is not Co, but whoever types no capitals means either.
    flags constant text := case when given = lower(given collate "C") then '(?i)' else '' end;
    readings text[];
    problem text;
begin
    if not is_exact then
        select * into readings, problem from mzdepot_internal.name_patterns(given, 'formula');
        if problem is not null then
            raise invalid_parameter_value using
                column = 'formula',
                message = format('"%s" is no formula pattern (%s)', given, problem);
        end if;
        return flags || array_to_string(readings, '|');
    end if;

    begin
        given := coalesce(mzdepot.hill_formula(given), given);
    exception when invalid_parameter_value then
        -- Generic formulas such as C2H4NO2R are stored as their source wrote them.
        null;
    end;
    return flags || '^' || regexp_replace(given, '[^0-9A-Za-z\u0080-\U0010ffff]', '\\\&', 'g') || '$';
end
$$;

comment on function mzdepot_internal.formula_pattern is 'The regular expression that finds a formula, or a pattern of formulas.';
