create or replace function mzdepot_internal.read_lipid_chain(written text, is_base boolean)
returns table (carbons int, double_bonds int, oxygens int, link text, detailed text)
language plpgsql immutable strict parallel safe
rows 1
as $$
declare
    -- Prefix, carbons, double bonds, their positions, ether suffix, groups.
    part text[] := regexp_match(
        written,
        '^([dt]O-|[OPopia]-|[mdt]|[0-9]{1,2}-O-|)([0-9]{1,3}):([0-9]{1,2})'
        '(?:\(([0-9]{1,2}[EZez]?(?:,[0-9]{1,2}[EZez]?)*)\))?'
        '(?:\(?[nw]-?[0-9]{1,2}\)?)?([ep]?)(.*)$'
    );
    prefix text := part[1];
    positions text[] := string_to_array(upper(part[4] collate "C"), ',');
    base_oxygens int := array_position(array['m', 'd', 't'], prefix);
    added record;
begin
    select * into added from mzdepot_internal.read_lipid_groups(part[6]);
    if not found then
        return;
    end if;
    link := case
        when prefix in ('O-', 'o-', 'P-', 'p-') then upper(prefix collate "C")
        when prefix in ('dO-', 'tO-') then prefix
        else case part[5] when 'e' then 'O-' when 'p' then 'P-' else '' end
    end;
    carbons := part[2]::int + added.carbons;
    double_bonds := part[3]::int + added.double_bonds;
    oxygens := added.oxygens + coalesce(base_oxygens, 0) + (prefix like '%-O-')::int;
    if prefix = 't' and added.oxygens > 0 and part[6] !~ '^(?:;O|\+)' then
        -- In t18:1(6OH) the group places the third oxygen, while t34:0+O has a fourth.
        oxygens := oxygens - 1;
    end if;
    if is_base and oxygens = 0 then
        oxygens := 2;
    end if;
    if link = 'O-' and double_bonds > 0 and positions[1] = '1Z' then
        link := 'P-';
        double_bonds := double_bonds - 1;
        positions := positions[2:];
    end if;
    if (base_oxygens is not null and not is_base) or (link <> '' and is_base) or carbons = 0 or double_bonds > carbons then
        return;
    end if;

    detailed := concat(
        link, substring(prefix from '^[ia]-$'), carbons, ':', double_bonds,
        '(' || nullif(array_to_string(positions, ','), '') || ')',
        mzdepot_internal.write_oxygens(oxygens)
    );
    return next;
end
$$;

comment on function mzdepot_internal.read_lipid_chain is
    'One chain of lipid shorthand; no row unless all of it is understood. is_base marks the first chain of a sphingolipid. Mirrors warehouse/chemistry/lipid_chains.py.';
