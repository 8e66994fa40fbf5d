create or replace function mzdepot_internal.read_shorthand(name text, is_any_head boolean)
returns setof mzdepot.parsed_lipid
language plpgsql stable strict parallel safe
rows 1
as $$
declare
    shorthand record;
    head mzdepot_internal.lipid_head;
    slots text[];
    total record;
    oxidation text;
    composition text;
    parsed mzdepot.parsed_lipid;
begin
    select * into shorthand from mzdepot_internal.split_lipid(name, is_any_head);
    if not found then
        return;
    end if;
    head := shorthand.head;
    slots := regexp_split_to_array(shorthand.chains, '[/_]');
    if head.is_sphingoid and slots[1] = '0:0' then
        return;
    end if;
    if head.is_sphingoid and head.chains > 1 and shorthand.chains ~ '^(?:1?[0-9]|2[0-6]):[0-9]$' then
        -- SM(16:0) is too short to be a sum.
        return;
    end if;

    select
        count(*) filter (where slot.written <> '0:0' and chain.detailed is null) as unread,
        count(chain.detailed) as chains,
        sum(chain.carbons) as carbons,
        sum(chain.double_bonds) as double_bonds,
        sum(chain.oxygens) as oxygens,
        sum(case chain.link when 'O-' then 1 when 'P-' then 1 when 'dO-' then 2 when 'tO-' then 3 else 0 end) as ethers,
        count(*) filter (where chain.link = 'P-') as vinyls,
        string_agg(coalesce(chain.detailed, '0:0'), '/' order by slot.place) as by_position,
        string_agg(
            chain.detailed, '_'
            order by
                chain.link = '', chain.carbons, chain.double_bonds, chain.oxygens,
                chain.link collate "C", chain.detailed collate "C"
        ) as unordered
    into total
    from unnest(slots) with ordinality as slot (written, place)
    left join mzdepot_internal.read_lipid_chain(slot.written, head.is_sphingoid and slot.place = 1) as chain on true;

    if total.unread > 0 or cardinality(slots) > head.positions or total.chains not between 1 and head.chains then
        return;
    end if;
    if cardinality(slots) = head.positions then
        while total.chains < head.chains loop
            select * into head from mzdepot_internal.lipid_head as known where known.head = head.lyso;
            if not found then
                return;
            end if;
        end loop;
    end if;
    if total.ethers > least(head.chains, 3) then
        return;
    end if;

    oxidation := mzdepot_internal.write_oxygens(total.oxygens);
    composition := concat(
        (array['O-', 'dO-', 'tO-'])[total.ethers], total.carbons, ':', total.double_bonds + total.vinyls, oxidation
    );
    parsed.lipid_key := head.head || ' ' || case
        when total.chains < head.chains and total.ethers = 1 and total.vinyls = 1
            then concat('P-', total.carbons, ':', total.double_bonds, oxidation)
        when total.chains < head.chains
            then composition
        when head.positions = 1
            then total.unordered
        when head.is_sphingoid or (shorthand.chains like '%/%' and strpos(shorthand.chains, '_') = 0)
            then total.by_position || repeat('/0:0', head.positions - cardinality(slots))
        else total.unordered
    end;
    parsed.lipid_species := head.family || ' ' || composition;
    return next parsed;
end
$$;

comment on function mzdepot_internal.read_shorthand is
    'The row of parse_lipid for a name that needs no rewriting. is_any_head admits a sphingolipid whose head is not listed.';
