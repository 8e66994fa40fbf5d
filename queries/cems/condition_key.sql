create or replace function mzdepot_internal.condition_key(spelling text)
returns text
language sql immutable parallel safe
as $$
    select case
        when key ~ '^((d?l)?methioninesul(f|ph)one|mets)$' then 'methioninesulfone'
        when key = 'acetaminophen' then 'paracetamol'
        else key
    end
    from regexp_replace(mzdepot_internal.fold_name(spelling), '[ \t\r\n\u00a0\u2000-\u200a\u202f_,;()-]', '', 'g') as key
$$;

comment on function mzdepot_internal.condition_key is
    'What the spellings of a buffer or a reference compound have in common.';
