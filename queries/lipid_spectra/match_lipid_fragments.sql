create type mzdepot_internal.lipid_peak as (
    place integer,
    mz float8,
    share float8,
    proves text,
    meaning text,
    -- Null for a fragment without a chain.
    chain text,
    carbons integer,
    double_bonds integer
);

create or replace function mzdepot_internal.is_chain(kind text, carbons integer, double_bonds integer)
returns boolean
language sql stable parallel safe
as $$
    select exists (
        select from mzdepot_internal.lipid_chain_kind as known
        where known.kind = is_chain.kind
            and carbons between min_carbons and max_carbons
            and double_bonds between 0 and least(max_double_bonds, (carbons - 1) / 3)
            and (carbons % 2 = 0 or double_bonds <= 3)
    )
$$;

create or replace function mzdepot_internal.match_lipid_fragments(
    fragments mzdepot_internal.lipid_fragment[],
    lipid_mass float8,
    peaks mzdepot_internal.peak_list,
    tolerance mzdepot_internal.mz_tolerance
)
returns setof mzdepot_internal.lipid_peak
language sql stable parallel safe
as $$
    select place::integer, mz, share, proves, meaning, chain, carbons, double_bonds
    from unnest(fragments) as fragment
    cross join unnest(peaks.mz, peaks.intensity) with ordinality as given (mz, share, place)
    cross join lateral (select mz - shift - lipid_factor * lipid_mass) as unexplained (rest)
    cross join mzdepot_internal.fit_chains(chain_factor * rest, 0)
    where case
        when abs(rest - chain_factor * mzdepot_internal.chains_mass(carbons, double_bonds))
            > mzdepot_internal.reach(tolerance, mz) then false
        -- The ions of short chains cannot be told from an adduct's acid, or from pieces of long ones.
        else chain is null or carbons >= 8 and mzdepot_internal.is_chain(chain, carbons, double_bonds)
    end
$$;

comment on type mzdepot_internal.lipid_peak is 'A peak that a rule explains.';
comment on function mzdepot_internal.is_chain is 'Whether such a chain is at all common.';
comment on function mzdepot_internal.match_lipid_fragments is 'The peaks that one lipid could give, with any chains.';
