create or replace function mzdepot_internal.ionization_rules_for(ion_mode text, given_modifier text)
returns table (lipid_class text, adduct text, score float8, needs_modifier boolean)
language plpgsql stable
as $$
declare
    chosen constant text := mzdepot_internal.read_modifier(given_modifier);
begin
    return query
    with named as materialized (
        select
            spelling,
            case spelling when '*' then '*' else mzdepot_internal.adduct_of_mode(spelling, ion_mode) end as name
        from (select distinct rule.adduct from mzdepot.ionization_rule as rule where rule.mode = ion_mode)
            as used (spelling)
    )
    select distinct on (rule.lipid_class, named.name) rule.lipid_class, named.name, rule.score, rule.modifier <> '*'
    from mzdepot.ionization_rule as rule
    join named on named.spelling = rule.adduct
    where rule.mode = ion_mode and rule.modifier in ('*', chosen) and named.name is not null
    order by rule.lipid_class, named.name, rule.modifier = '*', rule.adduct = named.name;
end
$$;

comment on function mzdepot_internal.ionization_rules_for is
    'The one ionisation rule for each class and adduct, in a mode and with a modifier.';
