create or replace function mzdepot_internal.tidy_adduct(spelling text)
returns text
language sql immutable strict parallel safe
as $$
    select regexp_replace(regexp_replace(spelling, '[\s\u00a0]', '', 'g'), '[\u2010-\u2014\u2212]', '-', 'g')
$$;

comment on function mzdepot_internal.tidy_adduct is
    'A spelling without spaces, and with the dashes of word processors as minus signs.';
