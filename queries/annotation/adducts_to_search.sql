create or replace function mzdepot_internal.adducts_to_search(adducts text[], mode text, modifier text)
returns text[]
language sql stable
as $$
    select coalesce(adducts, '{default}' || array(
        select adduct
        from mzdepot_internal.ionization_rules_for(lower(mode collate "C") collate "default", modifier)
        where needs_modifier and score > 0 and adduct <> '*'
        group by adduct
        order by adduct collate "C"
    ))
$$;

comment on function mzdepot_internal.adducts_to_search is
    'The given adducts, or else the default ones and those that the modifier brings about, such as acetate.';
