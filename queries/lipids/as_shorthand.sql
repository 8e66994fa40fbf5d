create or replace function mzdepot_internal.as_shorthand(name text)
returns text
language plpgsql stable strict parallel safe
as $$
declare
    rule record;
begin
    name := regexp_replace(name, '^\s+|\s+$', '', 'g');
    for rule in select * from mzdepot_internal.lipid_dialect order by step loop
        name := regexp_replace(name collate "C", rule.pattern, rule.replacement, 'g');
    end loop;
    return name;
end
$$;

comment on function mzdepot_internal.as_shorthand is 'Another program''s name for a lipid, rewritten as shorthand.';
