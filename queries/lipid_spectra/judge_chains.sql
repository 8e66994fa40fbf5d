create or replace function mzdepot_internal.judge_chains(
    chains mzdepot_internal.lipid_chain[],
    explained mzdepot_internal.lipid_peak[]
)
returns table (shorthand text, strength float8, is_complete boolean, own_peaks mzdepot_internal.lipid_peak[])
language sql stable parallel safe
as $$
    with own as (
        select peak
        from unnest(explained) as peak
        where row(peak.chain, peak.carbons, peak.double_bonds)::mzdepot_internal.lipid_chain = any(chains)
    ),

    member as (
        select
            given.*, known.link, known.oxygens,
            (
                select sum(share) from unnest(explained)
                where proves = 'chain' and (chain, carbons, double_bonds) = (given.kind, given.carbons, given.double_bonds)
            ) / count(*) over (partition by given.kind, given.carbons, given.double_bonds) as share
        from unnest(chains) with ordinality as given
        join mzdepot_internal.lipid_chain_kind as known using (kind)
    )

    select
        -- A base and its acyl cannot change places. Other chains can, and the peaks do not prove where they are.
        string_agg(
            concat(link, carbons, ':', double_bonds, oxygens), case when chains[1].kind ~ 'base' then '/' else '_' end
            order by ordinality
        ),
        case
            -- An ether or a sphingolipid shows one chain far better than the other.
            when chains[1].kind <> 'acyl' then (
                select sum(share) from (select distinct (peak).place, (peak).share from own) as once
                -- One peak is too little to prove a rare base or ether.
                having count(*) > 1 or chains[1].carbons in (16, 18)
            )
            when count(share) = count(*) then min(share) * count(*)
        end,
        count(share) = count(*),
        array(select peak from own)
    from member
$$;

comment on function mzdepot_internal.judge_chains is
    'How strongly the peaks show a set of chains. Null where they leave it in doubt.';
