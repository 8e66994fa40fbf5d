create or replace function mzdepot_internal.split_lipid(name text, is_any_head boolean)
returns table (head mzdepot_internal.lipid_head, chains text)
language plpgsql stable strict parallel safe
rows 1
as $$
declare
    -- Head, opening, chains.
    part text[];
begin
    name := regexp_replace(name, '^\s+|\s+$', '', 'g');
    name := regexp_replace(name, '^[Gg]anglioside |\[(?:rac|iso[0-9]|[RSU])\]$', '', 'g');
    part := regexp_match(
        name,
        '^([^:]*?[^:( ])( ?\(| |(?<=[A-Za-z]))((?:1''?-\[)?(?:[dt]O-|[OPopia]-|[mdt])?[0-9]{1,3}:.*)$'
    );
    chains := regexp_replace(replace(part[3], ' ', ''), '/([0-9]+[EZ])-([0-9]+:[0-9]+)', '/\2(\1)', 'g');
    if part[2] like '%(' then
        chains := substring(chains from '^(.*)\)$');
    end if;
    if chains is null then
        return;
    end if;
    chains := regexp_replace(chains, '^1''?-\[(.*)\],3''?-\[(.*)\]$', '\1/\2');

    head := (
        select known from mzdepot_internal.lipid_head as known
        where lower(part[1] collate "C") = any(known.spellings)
    );
    if head is null and is_any_head and (part[1] like '%-Cer' or chains ~ '^[mdt][0-9][^/]*/[^/]*$') then
        -- Glycosphingolipids have too many head groups to list, so each keeps its own spelling.
        head := row(part[1], part[1], 2, 2, null, true, '{}');
    end if;
    if (head).head is not null then
        return next;
    end if;
end
$$;

comment on function mzdepot_internal.split_lipid is
    'The head group of lipid shorthand, and its chains without spaces and enclosing brackets.';
