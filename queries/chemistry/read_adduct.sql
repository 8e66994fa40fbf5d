create or replace function mzdepot_internal.read_adduct(
    spelling text, polarity int, argument text, out molecules int, out atoms jsonb, out charge int
)
language plpgsql stable strict parallel safe
as $$
declare
    -- The text in square brackets, the text in round ones, the charge.
    bracketed text[] := regexp_match(
        spelling, '^(?:\[(.+)\]|\((.+)\))([1-9][0-9]?[+-]|[+-][1-9][0-9]?|\++|-+)?[.*\u2022\u00b7]?$'
    );
    -- The number of molecules, the terms, a closing sign.
    body text[] := regexp_match(
        coalesce(bracketed[1], bracketed[2], spelling), '^([1-9][0-9]?)?M((?:[+-][^+-]+)*)([+-]?)$'
    );
    term record;
    term_atoms jsonb;
    implied_charge numeric := 0;
begin
    if body is null or (bracketed is not null and body[3] <> '') then
        raise invalid_parameter_value using
            column = argument,
            message = format('cannot read adduct "%s": write it as in M+H or [2M+Na]+', spelling);
    end if;
    molecules := coalesce(body[1]::int, 1);
    atoms := '{}';

    for term in
        select
            (part[1] || coalesce(part[2], '1'))::int as count,
            coalesce(adduct_group.formula, part[3]) as formula
        from regexp_matches(body[2], '([+-])([1-9][0-9]{0,2})?(Hexose-H2O(?=[+-]|$)|[^+-]+)', 'g') as part
        left join mzdepot_store.adduct_group on adduct_group.abbreviation in (part[3], lower(part[3] collate "C") collate "default")
    loop
        if term.formula ~ '^[0-9]' then
            raise invalid_parameter_value using
                column = argument,
                message = format('cannot read adduct "%s": unexpected "%s"', spelling, term.formula);
        end if;
        term_atoms := mzdepot_internal.read_formula(term.formula, argument);
        atoms := mzdepot_internal.combine_atoms(atoms, term_atoms, term.count);
        implied_charge := implied_charge + term.count::numeric * mzdepot_internal.adduct_term_charge(term_atoms);
    end loop;

    if bracketed[3] is not null then
        charge := mzdepot_internal.read_charge(bracketed[3]);
    elsif body[3] <> '' then
        -- In M+2H2+ the last digit may be a count or a charge, so a bare sign means one charge.
        charge := mzdepot_internal.read_charge(body[3]);
        if coalesce(implied_charge not in (0, charge), spelling ~ '[0-9].$') then
            charge := 0;
        end if;
    else
        charge := coalesce(nullif(implied_charge, 0), polarity);
    end if;
    if charge = 0 then
        raise invalid_parameter_value using column = argument, message = format(
            'the charge of adduct "%s" is not clear: state it as in [M+2H]2+ or [M-CH3]-', spelling
        );
    end if;
end
$$;

comment on function mzdepot_internal.read_adduct is
    'The molecules, net atoms and charge of an adduct. A polarity of 1 or -1 settles an open charge. Mirrors warehouse/chemistry/adduct_notation.py.';
