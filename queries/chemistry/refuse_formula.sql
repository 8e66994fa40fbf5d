create or replace function mzdepot_internal.refuse_formula(argument text, formula text, cause text)
returns jsonb
language plpgsql stable parallel safe
as $$
begin
    -- What a source stated is no mistake of the caller's, and must not end a query over all compounds.
    if argument in ('formula', 'other') and exists (
        -- Formulas have one index for predicted compounds, and one for the others.
        select from mzdepot_store.compound where compound.formula = refuse_formula.formula and not is_predicted
        union all
        select from mzdepot_store.compound where compound.formula = refuse_formula.formula and is_predicted
    ) then
        return null;
    end if;
    raise invalid_parameter_value using
        column = argument,
        message = case cause
            when 'generic' then format('formula "%s" is generic, so it has no fixed atoms', formula)
            else format('cannot read formula "%s": %s', formula, cause)
        end;
end
$$;

comment on function mzdepot_internal.refuse_formula is
    'Raises the error for a generic or malformed formula. Gives null instead if a compound has that formula.';
