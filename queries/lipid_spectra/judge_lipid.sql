create or replace function mzdepot_internal.judge_lipid(
    kinds text[],
    carbons integer,
    double_bonds integer,
    explained mzdepot_internal.lipid_peak[]
)
returns table (chains text[], is_complete boolean, explained_share float8, matched_peaks integer, evidence text)
language plpgsql stable parallel safe rows 1
set plan_cache_mode = force_generic_plan
as $$
#variable_conflict use_column
declare
    -- Weaker sets of chains, and weaker signs of a class, are as likely to be noise.
    min_relative_strength constant float8 := 0.1;
    min_class_share constant float8 := 0.002;
begin
    return query
    with judged as materialized (
        select *, max(strength) over () as best_strength
        from mzdepot_internal.combine_chains(kinds, judge_lipid.carbons, judge_lipid.double_bonds, explained) as combined
        cross join mzdepot_internal.judge_chains(combined.chains, explained)
        where strength is not null
    ),

    kept as materialized (select * from judged where strength >= min_relative_strength * best_strength),

    used as materialized (
        select distinct on (place) *
        from (select * from unnest(explained) where chain is null union all select own.* from kept, unnest(own_peaks) as own) as found
        order by place, proves, meaning
    )

    select
        array(select shorthand from kept order by strength desc, shorthand),
        exists (select from kept where is_complete),
        sum(share), count(*)::integer,
        (
            select string_agg(
                concat(round(mz::numeric, 4), ' ', meaning, case when chain is not null then format(' (%s:%s)', carbons, double_bonds) end),
                '; ' order by mz
            )
            from (
                select distinct on (meaning, chain, carbons, double_bonds) * from used
                where proves is not null
                order by meaning, chain, carbons, double_bonds, share desc
            ) as proof
        )
    from used
    having sum(share) filter (where proves = 'class') >= min_class_share
        or exists (
            select from kept
            where is_complete or (select count(distinct meaning) from unnest(own_peaks) where proves = 'chain') > 1
        );
end
$$;

comment on function mzdepot_internal.judge_lipid is
    'What the peaks prove of one species: its sets of chains, strongest first. No row unless they show its class, or its chains beyond doubt.';
