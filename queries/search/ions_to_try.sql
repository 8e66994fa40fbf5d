create or replace function mzdepot_internal.ions_to_try(mode text, spellings text[])
returns table (adduct text, molecules integer, charge integer, mz_shift float8, compound_charge integer)
language plpgsql stable parallel safe
as $$
declare
    largest_charge constant integer := 3;
    polarity constant integer := case mode when 'positive' then 1 when 'negative' then -1 else 0 end;
    mark constant text := case mode when 'positive' then '+' else '-' end;
    chosen mzdepot_store.adduct[];
    ion mzdepot_store.adduct;
    spelling text;
    seen text[] := '{}';
    seen_sizes integer[] := '{}';
begin
    foreach spelling in array coalesce(nullif(spellings, '{}'), '{default}') loop
        if lower(spelling collate "C") in ('all', 'default') then
            chosen := chosen || array(
                select known
                from mzdepot_store.adduct as known
                where sign(known.charge) = polarity and (known.is_default or lower(spelling collate "C") = 'all')
                order by known.position
            );
        else
            select parsed.adduct, parsed.molecules, parsed.charge, parsed.mz_shift
            into ion.adduct, ion.molecules, ion.charge, ion.mz_shift
            from mzdepot_internal.find_adduct(spelling, mode, 'adducts') as parsed;
            chosen := chosen || ion;
        end if;
    end loop;

    foreach ion in array coalesce(chosen, '{}') loop
        continue when ion.adduct is null or ion.adduct = any(seen);
        seen := seen || ion.adduct;
        adduct := ion.adduct;
        molecules := ion.molecules;
        charge := ion.charge;
        mz_shift := ion.mz_shift;
        if polarity = 0 then
            -- A neutral mass is a sum of atoms, charged or not.
            for candidate in -largest_charge .. largest_charge loop
                compound_charge := candidate;
                return next;
            end loop;
            continue;
        end if;
        compound_charge := 0;
        return next;

        -- A permanent ion needs no proton: it is seen as it is, wherever the plain ion is asked for.
        continue when ion.adduct !~ '^\[M([+-]\d?H)?\]';
        molecules := 1;
        mz_shift := -polarity * mzdepot_internal.electron_mass();
        for size in abs(ion.charge) .. case abs(ion.charge) when 1 then largest_charge else abs(ion.charge) end loop
            continue when size = any(seen_sizes);
            seen_sizes := seen_sizes || size;
            adduct := concat('[M]', nullif(size, 1), mark);
            charge := size * polarity;
            compound_charge := charge;
            return next;
        end loop;
    end loop;
end
$$;

comment on function mzdepot_internal.ions_to_try is
    'The chosen adducts, each with the permanent charge of the compounds that can form it.';
