create or replace function mzdepot_internal.cmm_adduct_name(adduct text)
returns text
language sql immutable strict parallel safe
as $$
    select case
        -- Without its charge, a permanent ion would read as the neutral molecule.
        when adduct like '[M]%' then translate(adduct, '[]', '')
        else regexp_replace(adduct, '^\[(.*)\]\d*[+-]$', '\1')
    end
$$;

comment on function mzdepot_internal.cmm_adduct_name is 'An adduct as CEU Mass Mediator writes it: M+H for [M+H]+.';
