create or replace function mzdepot_internal.read_formula(formula text, argument text default 'formula')
returns jsonb
language plpgsql stable strict parallel safe
as $$
declare
    max_formula_length constant int := 1000;
    max_atom_count constant int := 1000000;
    written text;
    component text;
    atoms jsonb := '{}';
begin
    if length(formula) > max_formula_length then
        raise invalid_parameter_value using
            column = argument,
            message = format('a formula may have at most %s characters', max_formula_length);
    end if;
    written := regexp_replace(regexp_replace(formula, '^[\s\u00a0]+|[\s\u00a0]+$', '', 'g'), '[\u00b7\u2022]', '.', 'g');
    if written ~ '[RX](?![a-z])|\*|[)\]][0-9]*[a-z\u2099]|[0-9][nmx]|(?:^|\.) *[nmx][A-Z(]' then
        return mzdepot_internal.refuse_formula(argument, formula, 'generic');
    end if;
    written := mzdepot_internal.tidy_labels(written);
    if written ~ '^[A-Z][a-z]?[0-9]+[+-]$' then
        return mzdepot_internal.refuse_formula(
            argument, formula, 'the number may be a count or a charge; write it as in Ca+2 or [O2]-'
        );
    end if;

    -- A charge changes no count, so it is only taken off.
    written := coalesce(
        substring(written from '^\[(?![0-9]+[A-Z][a-z]?[0-9]*\])(.+)\][0-9]{1,2}[+-]$'),
        regexp_replace(
            written, '(?:[ ^][0-9]{1,2}[+-]| ?\([0-9]{0,2}[+-]\)|[ ^]?(?:[+-][0-9]{1,2}|\++|-+))$', ''
        )
    );
    foreach component in array regexp_split_to_array(written, '\.') loop
        atoms := mzdepot_internal.combine_atoms(
            atoms, mzdepot_internal.read_component(btrim(component), formula, argument), 1
        );
    end loop;

    if exists (select from jsonb_each_text(atoms) where value::numeric > max_atom_count) then
        return mzdepot_internal.refuse_formula(
            argument, formula, format('it has more than %s atoms of one element', max_atom_count)
        );
    end if;
    -- A label that has lost its superscript, as in C5H1115NO2, runs into the count before it.
    if written ~ '^(?:[0-9]{2}|[23]H[^.]*C(?![a-z]))[^.]*$|(?:C[0-9]*13C|N[0-9]*15N|O[0-9]*18O)(?![a-z])' or (
        written ~ 'H[0-9]+(?:2H|13C|15N|18O)'
        and (atoms ->> 'H')::int > 3 * (select coalesce(sum(value::int), 0) + 1 from jsonb_each_text(atoms - 'H'))
    ) then
        return mzdepot_internal.refuse_formula(
            argument, formula, 'a number may be a count or a label; write it as in (H2O)12 or [13C]6'
        );
    end if;
    return atoms;
end
$$;

comment on function mzdepot_internal.read_formula is
    'The counts by symbol of a formula, such as {"C": 4, "[13C]": 2}. Mirrors warehouse/chemistry/formulas.py.';
