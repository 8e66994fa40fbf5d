create or replace function mzdepot_internal.name_key(name text)
returns text
language plpgsql immutable strict parallel safe
as $$
declare
    greek constant text[] := '{{α,alpha},{β,beta},{γ,gamma},{δ,delta},{ε,epsilon},{ω,omega}}';
    letter text[];
    key text collate "C";
begin
    -- Nobody types a longer name, and parse_lipid reads those with chains. They are most of the names.
    if length(name) > 80 or strpos(name, ':') > 0 then
        return null;
    end if;
    key := mzdepot_internal.fold_name(name);
    if octet_length(key) > length(key) then
        key := replace(translate(key, E'‐‑‒–—−′’‘´\u00a0', '------'''''''' '), '″', '''''');
        foreach letter slice 1 in array greek loop
            key := replace(key, letter[1], letter[2]);
        end loop;
    end if;
    key := regexp_replace(key, mzdepot_internal.stereo_pattern(), '-', 'g');
    key := replace(replace(replace(key, 'sulph', 'sulf'), 'oestr', 'estr'), 'haem', 'hem');

    -- The space is all that tells the ester phenyl acetate from the anion phenylacetate.
    if strpos(key, 'yl ') > 0 then
        key := regexp_replace(key, 'yl +(?=.*(?<!sulf|phosph)ate\M)', 'yl~');
    end if;
    -- An anion's charge, and then its acid.
    key := regexp_replace(key, '(?<=ate) ?\([1-9]?-\)$', '');
    key := regexp_replace(key, 'ic[- ]?acid', 'ate', 'g');

    -- Punctuation only counts between numbers, and as a prime or a charge.
    key := regexp_replace(key, '(?<=[0-9])[^0-9a-z''\u0080-\U0010ffff]+(?=[0-9])', '|', 'g');
    key := translate(replace(key, '-)', '^'), ' -_,.()[]{}', '');
    -- Not after other endings: a thiole is no thiol.
    if right(key, 3) in ('ane', 'ine') then
        key := left(key, -1);
    end if;
    -- A short name is an abbreviation or a formula, in which every character counts.
    return case when length(key) > 3 then key end;
end
$$;

comment on function mzdepot_internal.name_key is
    'What is left of a name without stereo prefixes, punctuation, and the choice of acid or anion and of spelling. synonym.name_key stores it.';
