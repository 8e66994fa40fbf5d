create or replace function mzdepot_internal.choose_parents(
    links mzdepot_internal.ion_link[],
    weights mzdepot_internal.weights,
    candidates mzdepot_internal.weighed_candidate[]
)
returns table (link mzdepot_internal.ion_link, odds float8, share float8, parent_odds float8)
language sql immutable parallel safe
set jit = off
set enable_nestloop = off
as $$
    with as_adduct as materialized (
        select input_row, (matched).adduct, sum(odds) as odds from unnest(candidates) group by 1, 2
    ),
    -- 1 stands for none of the candidates.
    in_all as materialized (select input_row, 1 + sum(odds) as odds from as_adduct group by input_row),
    sized as (
        select
            link,
            coalesce(own.odds, 1) as own_total,
            coalesce(own_ion.odds, 0) as own_odds,
            coalesce(parent.odds, 1) as parent_total,
            case
                when link.role = 'isotope' then coalesce(parent.odds, 1)
                -- An unknown compound, too, is most often seen as its plain ion.
                else coalesce(parent_ion.odds, 0) + case when link.parent_adduct in ('[M+H]+', '[M-H]-') then 0.6 else 0.15 end
            end as parent_odds
        from unnest(links) as link
        left join in_all as own on own.input_row = link.input_row
        left join in_all as parent on parent.input_row = link.parent_row
        left join as_adduct as own_ion on (own_ion.input_row, own_ion.adduct) = (link.input_row, link.adduct)
        left join as_adduct as parent_ion on (parent_ion.input_row, parent_ion.adduct) = (link.parent_row, link.parent_adduct)
        where link.log_odds > case link.role when 'isotope' then -2 else 0 end
    ),
    -- The link has to outweigh all that the feature could be by itself, as another ion.
    best as materialized (
        select distinct on ((link).input_row) link, odds, odds / (odds + own_total - own_odds) as share, parent_odds
        from sized
        cross join lateral (
            select own_odds + parent_odds / parent_total
                * exp((link).log_odds + case (link).role when 'isotope' then weights.isotope_link else weights.other_link end)
                * case when (link).is_stronger and (link).role <> 'isotope' then 0.3 else 1 end
        ) as weighed (odds)
        where odds > own_total - own_odds
        order by (link).input_row, (link).role <> 'isotope', odds desc, (link).parent_row, (link).label
    )
    -- Two peaks 17.027 apart can each be the other's parent: as [M+NH4]+, or as the loss of ammonia.
    select best.*
    from best
    left join best as back on ((back.link).input_row, (back.link).parent_row) = ((best.link).parent_row, (best.link).input_row)
    where back.share is null or (best.share, (best.link).input_row) > (back.share, (back.link).input_row)
$$;

comment on function mzdepot_internal.choose_parents is
    'The link, if any, that explains each feature best. odds are against none of its candidates, share is its probability, and parent_odds are those of the parent being the ion that the link takes it for.';
