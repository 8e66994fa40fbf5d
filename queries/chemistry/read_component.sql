create or replace function mzdepot_internal.read_component(component text, formula text, argument text)
returns jsonb
language plpgsql stable strict parallel safe
as $$
declare
    rest text := ltrim(component, '0123456789');
    copies numeric := coalesce(substring(component from '^[0-9]+')::numeric, 1);
    atoms jsonb := '{}';
    -- One entry for each open bracket, innermost first.
    outer_atoms jsonb[] := '{}';
    closers text[] := '{}';
    token text[];
    symbol text;
    multiplier numeric;
begin
    while rest <> '' loop
        -- Whole token, mass number, labelled element, count in the label, element, opener, closer, count.
        token := regexp_match(
            rest,
            '^( *(?:\[([0-9]{1,3})([A-Z][a-z]?)([0-9]*)\]|([A-Z][a-z]?)|([(\[])(?![0-9])|([)\]]))([0-9]*))'
        );
        if token is null then
            return mzdepot_internal.refuse_formula(argument, formula, format('unexpected "%s"', rest));
        end if;
        rest := substr(rest, length(token[1]) + 1);
        multiplier := coalesce(nullif(token[8], '')::numeric, 1) * coalesce(nullif(token[4], '')::numeric, 1);

        if token[6] is not null then
            outer_atoms := array_prepend(atoms, outer_atoms);
            closers := array_prepend(translate(token[6], '([', ')]'), closers);
            atoms := '{}';
        elsif token[7] is not null then
            if closers[1] is distinct from token[7] then
                return mzdepot_internal.refuse_formula(argument, formula, 'the brackets do not pair up');
            end if;
            atoms := mzdepot_internal.combine_atoms(outer_atoms[1], atoms, multiplier);
            outer_atoms := outer_atoms[2:];
            closers := closers[2:];
        else
            symbol := mzdepot_internal.atom_symbol(coalesce(token[3], token[5]), token[2]::int);
            if symbol is null then
                return mzdepot_internal.refuse_formula(
                    argument, formula,
                    'there is no ' || coalesce('element ' || token[5], 'isotope ' || token[2] || token[3])
                );
            end if;
            atoms := atoms || jsonb_build_object(symbol, coalesce((atoms ->> symbol)::numeric, 0) + multiplier);
        end if;
    end loop;

    if cardinality(closers) > 0 then
        return mzdepot_internal.refuse_formula(argument, formula, 'the brackets do not pair up');
    end if;
    atoms := mzdepot_internal.combine_atoms('{}', atoms, copies);
    if atoms = '{}' then
        return mzdepot_internal.refuse_formula(argument, formula, 'it has a part with no atoms');
    end if;
    return atoms;
end
$$;

comment on function mzdepot_internal.read_component is
    'The counts by symbol of one dotted part of a formula, such as 5H2O. The formula is named in errors.';
