create or replace function mzdepot_internal.read_lipid_groups(written text)
returns table (carbons int, double_bonds int, oxygens int)
language plpgsql immutable strict parallel safe
rows 1
as $$
declare
    counted constant text := '[;+](?:O([0-9]?)|([0-9])O)(?![A-Za-z0-9])|;\(OH\)([0-9])|-([0-9]?)OH\([0-9RS,]+\)';
    named constant text := '[(,;](?:[0-9]{1,2}-?)?(OOH|OH|Ke|oxo|Ep|Me|Cp)\)?';
    rest text := regexp_replace(written, '\[[RS]\]', '', 'g');
    counted_oxygens int;
begin
    rest := regexp_replace(rest, '(?:\+=O|-O)\([0-9RS,]+\)', ';oxo', 'g');
    select coalesce(sum(coalesce(nullif(array_to_string(digits, ''), '')::int, 1)), 0)
    into counted_oxygens
    from regexp_matches(rest, counted, 'g') as digits;
    rest := regexp_replace(rest, counted, '', 'g');
    if regexp_replace(rest, named, '', 'g') <> '' then
        return;
    end if;

    return query
    select
        coalesce(sum(effect.carbons), 0)::int,
        coalesce(sum(effect.double_bonds), 0)::int,
        coalesce(sum(effect.oxygens), 0)::int + counted_oxygens
    from regexp_matches(rest, named, 'g') as part
    join (
        values
            ('OH', 0, 0, 1), ('OOH', 0, 0, 2), ('Ke', 0, 1, 1), ('oxo', 0, 1, 1), ('Ep', 0, 1, 1),
            ('Me', 1, 0, 0), ('Cp', 1, 1, 0)
    ) as effect (name, carbons, double_bonds, oxygens) on effect.name = part[1];
end
$$;

comment on function mzdepot_internal.read_lipid_groups is
    'The carbons, double-bond equivalents and oxygens that the groups on a chain add. No row if one is unknown.';
