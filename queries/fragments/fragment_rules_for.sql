create or replace function mzdepot_internal.fragment_rules_for(mode text)
returns table (fragment_adduct text, parent_adduct text, scale float8, mz_shift float8, place integer)
language sql stable
as $$
    -- The fragment's m/z times scale, plus mz_shift, is its m/z as the plain ion, which is how libraries have it.
    with ion as materialized (
        select spelling, parsed.*
        from (select distinct unnest(array[fragment_adduct, parent_adduct]) from mzdepot.fragment_rule)
            as used (spelling)
        cross join mzdepot_internal.adduct_of_mode(spelling, mode) as name
        cross join lateral (select * from mzdepot.parse_adduct(name) where name is not null offset 0) as parsed
    )

    select distinct
        fragment.adduct,
        parent.adduct,
        abs(fragment.charge) / fragment.molecules::float8,
        plain.mz_shift - fragment.mz_shift * abs(fragment.charge) / fragment.molecules,
        listed.position
    from mzdepot.fragment_rule as rule
    join ion as fragment on fragment.spelling = rule.fragment_adduct
    join ion as parent on parent.spelling = rule.parent_adduct
    left join mzdepot_store.adduct as listed on listed.adduct = fragment.adduct
    cross join mzdepot.parse_adduct(case mode when 'positive' then '[M+H]+' else '[M-H]-' end) as plain
$$;

comment on function mzdepot_internal.fragment_rules_for is
    'The fragment rules of a mode, with the way from a fragment''s m/z to the library peak that is sought.';
