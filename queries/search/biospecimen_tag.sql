create or replace function mzdepot_internal.biospecimen_tag(given text, argument text default 'biospecimens')
returns text
language plpgsql stable parallel safe
as $$
declare
    usual constant text[] := array[
        'blood', 'urine', 'saliva', 'feces', 'sweat', 'bile', 'breath', 'breast milk', 'amniotic fluid',
        'cerebrospinal fluid (csf)'
    ];
    tag text := regexp_replace(lower(trim(given) collate "C"), '^(human|mouse|rat) ', '');
begin
    tag := case
        when tag in ('serum', 'plasma') then 'blood'
        when tag in ('faeces', 'stool') then 'feces'
        when tag in ('csf', 'cerebrospinal fluid') then 'cerebrospinal fluid (csf)'
        else tag
    end;
    if exists (select from mzdepot_store.mass_index where tag <> all(usual) and tag = any(biospecimens)) then
        return tag;
    end if;
    return mzdepot_internal.choice(argument, tag, usual, rtrim(argument, 's'));
end
$$;

comment on function mzdepot_internal.biospecimen_tag is 'A biospecimen as a user names it, as HMDB names it.';
