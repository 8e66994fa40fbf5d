create or replace function mzdepot_internal.weigh_ion(
    weights mzdepot_internal.weights,
    class_grades jsonb,
    adduct text,
    formula text,
    is_stated boolean,
    is_possible boolean
)
returns float8
language sql immutable parallel safe
as $$
    select
        case
            when class_grades is not null then case class_grades ->> adduct
                when 'main' then weights.main_ion
                when 'usual' then weights.usual_ion
                when 'possible' then weights.possible_ion
                else 0
            end
            -- A standard that is known by its m/z alone has no adduct.
            when adduct is null or adduct = 'M' or starts_with(adduct, '[M]') then weights.plain_ion
            else
                case when adduct in ('[M+H]+', '[M-H]-') then weights.plain_ion else 0 end
                + case
                    when adduct = '[M+H]+' and formula !~ 'N(?![a-z])'
                        or adduct = '[M+NH4]+' and formula ~ 'N(?![a-z])'
                        or right(adduct, 1) = '-' and formula !~ 'O[0-9]'
                        then weights.unfit_ion
                    else 0
                end
        end
        + case when is_stated then weights.stated_adduct else 0 end
        + case when is_possible then 0 else weights.impossible_ion end
$$;

comment on function mzdepot_internal.weigh_ion is
    'The evidence of whether such a compound forms this ion. class_grades are those of its lipid class, if that is a common one.';
