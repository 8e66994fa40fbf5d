create or replace function mzdepot.match_values(
    mz float8[],
    target_mz float8[] default null,
    target_mass float8[] default null,
    adducts text[] default null,
    tolerance_ppm float8 default null,
    tolerance_mda float8 default null,
    rt float8[] default null,
    target_rt float8[] default null,
    rt_tolerance float8 default null,
    query_adducts text[] default null,
    mass_multipliers float8[] default null,
    mz_shifts float8[] default null
)
returns setof mzdepot.value_match
language plpgsql stable parallel safe
set jit = off
-- The sizes of the lists are unknown to the planner, and a nested loop over them would be quadratic.
set enable_nestloop = off
as $$
#variable_conflict use_column
declare
    fraction constant float8 := coalesce(tolerance_ppm, case when tolerance_mda is null then 5 else 0 end) / 1e6;
    margin_da constant float8 := coalesce(tolerance_mda, 0) / 1e3;
    -- Neutral masses are compared if the queries have adducts, and otherwise m/z values.
    is_by_mass constant boolean := query_adducts is not null;
    has_target_adducts constant boolean := is_by_mass = (target_mass is null);
begin
    perform mzdepot_internal.require(
        num_nonnulls(target_mz, target_mass) = 1, 'target_mz', 'Give either target_mz or target_mass'
    );
    perform mzdepot_internal.refuse_argument(
        case
            when fraction < 0 then 'tolerance_ppm'
            when margin_da < 0 then 'tolerance_mda'
            when rt_tolerance < 0 then 'rt_tolerance'
        end,
        'A tolerance cannot be negative'
    );
    perform mzdepot_internal.require(
        num_nonnulls(rt, target_rt, rt_tolerance) in (0, 3),
        case when rt is null then 'rt' when target_rt is null then 'target_rt' else 'rt_tolerance' end,
        'Give rt, target_rt and rt_tolerance together'
    );
    perform mzdepot_internal.require(
        cardinality(rt) = cardinality(mz) and cardinality(target_rt) = cardinality(coalesce(target_mz, target_mass)),
        case when cardinality(rt) <> cardinality(mz) then 'rt' else 'target_rt' end,
        'rt and target_rt need one value for each query and each target'
    );
    perform mzdepot_internal.require(
        has_target_adducts or adducts is null,
        'adducts',
        'adducts apply to target_mass or, together with query_adducts, to target_mz'
    );
    perform mzdepot_internal.require(
        num_nonnulls(mass_multipliers, mz_shifts) = 0 or coalesce(
            cardinality(adducts) = all(array[cardinality(mass_multipliers), cardinality(mz_shifts)]), false
        ),
        case when cardinality(mass_multipliers) = cardinality(adducts) then 'mz_shifts' else 'mass_multipliers' end,
        'mass_multipliers and mz_shifts need one value for each of the adducts'
    );
    perform mzdepot_internal.require(
        0 < all(mass_multipliers), 'mass_multipliers', 'A mass multiplier must be above 0'
    );
    if has_target_adducts then
        adducts := coalesce(adducts, '{[M+H]+}');
    end if;

    return query
    with target_line as (
        select * from mzdepot_internal.adduct_lines(adducts, mass_multipliers, mz_shifts, 'adducts')
        union all
        select 0, null, 1, 0 where not has_target_adducts
    ),

    -- An adduct that the caller defines means the same on both sides.
    query_line as (
        select *
        from mzdepot_internal.adduct_lines(
            query_adducts,
            array(select mass_multipliers[array_position(adducts, name)] from unnest(query_adducts) as name),
            array(select mz_shifts[array_position(adducts, name)] from unnest(query_adducts) as name),
            'query_adducts'
        )
        union all
        select 0, null, 1, 0 where not is_by_mass
    ),

    asked as materialized (
        select row_number() over () as number, *, margin_da + abs(value) * fraction as width
        from (
            select given.position, given.rt, line.adduct_position, line.adduct,
                (given.mz - line.mz_shift) / line.mass_multiplier as value
            from unnest(match_values.mz, match_values.rt) with ordinality as given (mz, rt, position)
            cross join query_line as line
        ) as converted
    ),

    offered as materialized (
        select row_number() over () as number, given.position, given.rt, line.adduct_position, line.adduct,
            case
                when is_by_mass then (given.value - line.mz_shift) / line.mass_multiplier
                else given.value * line.mass_multiplier + line.mz_shift
            end as value
        from unnest(coalesce(target_mz, target_mass), target_rt) with ordinality as given (value, rt, position)
        cross join target_line as line
    )

    select
        asked.position::integer, offered.position::integer, offered.adduct, asked.adduct,
        asked.value - offered.value,
        (asked.value - offered.value) / nullif(offered.value, 0) * 1e6::float8,
        asked.rt - offered.rt
    -- The spans are a little too wide, so that rounding cannot lose a pair at the edge.
    from mzdepot_internal.values_between(
        array(select value - width - 1e-9 from asked order by number),
        array(select value + width + 1e-9 from asked order by number),
        array(select value from offered order by number)
    ) as pair
    join asked on asked.number = pair.query
    join offered on offered.number = pair.target
    where abs(asked.value - offered.value) <= asked.width
        and (rt_tolerance is null or abs(asked.rt - offered.rt) <= rt_tolerance)
    order by asked.position, asked.adduct_position, offered.adduct_position, offered.position;
end
$$;

comment on function mzdepot.match_values is
    'Every pair of a query m/z and a target that agree within tolerance_mda plus tolerance_ppm of the query (default 5 ppm), as positions from 1. Targets are m/z values, or masses with adducts (default [M+H]+). With rt, target_rt and rt_tolerance, in any one unit, the times must agree too. With query_adducts, neutral masses are compared. mass_multipliers and mz_shifts define adducts of your own.';
