create or replace function mzdepot_internal.ions_to_try(mode text, spellings text[])
returns table (adduct text, molecules integer, charge integer, mz_shift float8, compound_charge integer)
language plpgsql stable parallel safe
as $$
declare
    polarity constant integer := case mode when 'positive' then 1 when 'negative' then -1 else 0 end;
    mark constant text := case mode when 'positive' then '+' else '-' end;
    chosen mzdepot_store.adduct[];
    ion mzdepot_store.adduct;
    spelling text;
    seen text[] := '{}';
begin
    foreach spelling in array coalesce(nullif(spellings, '{}'), '{default}') loop
        if lower(spelling) in ('all', 'default') then
            chosen := chosen || array(
                select known
                from mzdepot_store.adduct as known
                where sign(known.charge) = polarity and (known.is_default or lower(spelling) = 'all')
                order by known.position
            );
        else
            select parsed.adduct, parsed.molecules, parsed.charge, parsed.mz_shift
            into ion.adduct, ion.molecules, ion.charge, ion.mz_shift
            from mzdepot.parse_adduct(spelling, nullif(mode, 'neutral')) as parsed;
            if sign(ion.charge) is distinct from polarity then
                raise invalid_parameter_value using message = format('%s is not an adduct of %s mode', spelling, mode);
            end if;
            chosen := chosen || ion;
        end if;
    end loop;

    foreach ion in array coalesce(chosen, '{}') loop
        continue when ion.adduct = any(seen);
        seen := seen || ion.adduct;
        adduct := ion.adduct;
        molecules := ion.molecules;
        charge := ion.charge;
        mz_shift := ion.mz_shift;
        -- An adduct forms on a neutral compound. A neutral mass is a sum of atoms, charged or not.
        for candidate in -3 * (1 - abs(polarity)) .. 3 * (1 - abs(polarity)) loop
            compound_charge := candidate;
            return next;
        end loop;
    end loop;

    -- A permanent ion needs no proton: it is seen as it is, wherever the plain ion is asked for.
    for size in 1 .. 3 * abs(polarity) loop
        adduct := '[M]' || nullif(size, 1)::text || mark;
        adduct := coalesce(adduct, '[M]' || mark);
        continue when not seen && array[adduct, format('[M%sH]%s', mark, mark), format('[M%s%sH]%s%s', mark, size, size, mark)];
        molecules := 1;
        charge := size * polarity;
        mz_shift := -polarity * mzdepot_internal.electron_mass();
        compound_charge := charge;
        return next;
    end loop;
end
$$;

comment on function mzdepot_internal.ions_to_try is
    'The chosen adducts, each with the permanent charge of the compounds that can form it.';
