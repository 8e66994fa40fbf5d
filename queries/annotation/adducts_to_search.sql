create or replace function mzdepot_internal.adducts_to_search(adducts text[], mode text, modifier text)
returns text[]
language sql stable
as $$
    select coalesce(adducts, '{default}' || array(
        select distinct adduct
        from mzdepot_internal.ionization_rules_for(lower(mode), modifier)
        where needs_modifier and score > 0 and adduct <> '*'
        order by adduct
    ))
$$;

comment on function mzdepot_internal.adducts_to_search is
    'The given adducts, or else the default ones and those that the modifier brings about, such as acetate.';
