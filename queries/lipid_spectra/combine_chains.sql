create type mzdepot_internal.lipid_chain as (kind text, carbons integer, double_bonds integer);

create or replace function mzdepot_internal.combine_chains(
    kinds text[],
    total_carbons integer,
    total_double_bonds integer,
    explained mzdepot_internal.lipid_peak[]
)
returns table (chains mzdepot_internal.lipid_chain[])
language sql stable parallel safe
as $$
    with recursive seen as materialized (
        select distinct chain, carbons, double_bonds from unnest(explained) where proves = 'chain'
    ),

    chosen (left_kinds, left_carbons, left_double_bonds, chains) as (
        select kinds, total_carbons, total_double_bonds, '{}'::mzdepot_internal.lipid_chain[]
        union all
        select
            left_kinds[:place - 1] || left_kinds[place + 1:], left_carbons - carbons, left_double_bonds - double_bonds,
            chains || row(chain, carbons, double_bonds)::mzdepot_internal.lipid_chain
        from chosen
        cross join seen
        cross join array_position(left_kinds, chain) as place
        where cardinality(left_kinds) > 1 and place is not null and double_bonds <= left_double_bonds
    )

    select distinct array(
        select chain
        from unnest(chains || row(left_kinds[1], left_carbons, left_double_bonds)::mzdepot_internal.lipid_chain) as chain
        order by array_position(kinds, chain.kind), chain.carbons, chain.double_bonds
    )
    from chosen
    where cardinality(left_kinds) = 1 and mzdepot_internal.is_chain(left_kinds[1], left_carbons, left_double_bonds)
$$;

comment on type mzdepot_internal.lipid_chain is 'A chain of a kind in lipid_chain_kind.';
comment on function mzdepot_internal.combine_chains is
    'The sets of chains that make up a sum, in the order of the shorthand. The peaks give all but one, and the sum gives that.';
