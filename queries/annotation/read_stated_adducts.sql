create or replace function mzdepot_internal.read_stated_adducts(stated text, search mzdepot_internal.mass_search)
returns text[]
language sql stable strict
as $$
    -- CAMERA lists several guesses, each with a mass. A slip such as H20 for H2O is well-formed, but not registered.
    select array_agg(distinct adduct)
    from regexp_split_to_table(
        case when stated ~ '\]' then stated else replace(stated, ' ', '') end, '[;,|/]|\s+(?![^[]*\])'
    ) as spelling
    cross join mzdepot_internal.adduct_of_mode(case when spelling ~ 'M' then spelling end, search.mode) as adduct
    where adduct = any(search.adducts) or adduct in (select known.adduct from mzdepot_store.adduct as known)
$$;

comment on function mzdepot_internal.read_stated_adducts is
    'The registered or searched adducts that a cell of an export names. Null if there is none.';
