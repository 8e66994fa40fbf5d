create or replace function mzdepot_internal.is_among(adduct text, adducts text[])
returns boolean
language sql immutable parallel safe
as $$
    select case
        when adducts is null then null
        else adducts && array[adduct, regexp_replace(adduct, '^\[M\]([2-9]?)([+-])$', '[M\2\1H]\1\2')]
    end
$$;

comment on function mzdepot_internal.is_among is
    'Whether an adduct is in a list. No peak tells a permanent ion from a protonated one, so [M]+ passes for [M+H]+.';
