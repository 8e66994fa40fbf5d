create or replace function mzdepot_internal.has_atoms(hill_formula text, symbols text[], counts float8[])
returns boolean
language plpgsql immutable parallel safe
as $$
begin
    for place in 1 .. cardinality(symbols) loop
        if mzdepot_internal.atom_count(hill_formula, symbols[place]) < counts[place] then
            return false;
        end if;
    end loop;
    return true;
end
$$;

comment on function mzdepot_internal.has_atoms is 'Whether a formula has the atoms that an adduct loses. An unknown one may.';
