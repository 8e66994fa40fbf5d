create or replace function mzdepot.parse_lipid(name text)
returns setof mzdepot.parsed_lipid
language plpgsql stable strict parallel safe
rows 1
as $$
declare
    max_shorthand_length constant int := 500;
    total text;
    chains text;
begin
    if strpos(name, ':') = 0 or length(name) > max_shorthand_length then
        return;
    end if;
    return query select * from mzdepot_internal.read_shorthand(name, false);
    if found then
        return;
    end if;

    -- MS-DIAL writes the sum, a bar and the chains, with a further acyl as in (FA 18:1).
    total := mzdepot_internal.as_shorthand(split_part(name, '|', 1));
    chains := substring(name from '\|(.*)');
    if chains is null or chains like '%(FA %' then
        return query select * from mzdepot_internal.read_shorthand(total, true);
    elsif total not like '%:%:%' then
        return query
        select detailed.*
        from mzdepot_internal.read_shorthand(total, true) as summed
        join mzdepot_internal.read_shorthand(mzdepot_internal.as_shorthand(chains), true) as detailed
            using (lipid_species);
    end if;
end
$$;

comment on function mzdepot.parse_lipid is
    'Reads lipid shorthand in its common dialects: the canonical sum composition (Cer 34:1;O2), and the canonical shorthand at the level that the name states (Cer 18:1;O2/16:0). No row for any other text.';
