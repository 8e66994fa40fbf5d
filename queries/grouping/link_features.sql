create type mzdepot_internal.ion_link as (
    input_row integer,
    parent_row integer,
    role text,
    -- Both null for an isotope, which is the same ion as its parent.
    parent_adduct text,
    adduct text,
    label text,
    scale float8,
    mz_shift float8,
    is_stronger boolean,
    -- That the two are ions of one compound, against chance.
    log_odds float8
);

create or replace function mzdepot_internal.link_features(
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    rt_window float8
)
returns setof mzdepot_internal.ion_link
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
as $$
#variable_conflict use_column
declare
    sample_count constant integer := array_length(features.sample_intensities, 2);
    -- Without nulls, a slice is found without walking through the array.
    samples constant float8[] := array(select coalesce(value, 0) from unnest(features.sample_intensities) as value);
    timed_count integer;
    near_minutes float8;
begin
    -- A short run has narrow peaks. A short list does not show how long its run was.
    select count(rt), least(rt_window, case when count(rt) >= 100 then max(rt) / 250 end)
    into timed_count, near_minutes
    from unnest(features.rt) as rt;
    if search.mode = 'neutral' or timed_count < 2 then
        return;
    end if;

    return query
    -- Pairs that elute two to seven windows apart are there by chance, and show how many of the near ones are.
    with pair as materialized (
        select
            row_number() over () as pair_id, *, rt_distance < near_minutes as is_near,
            mzdepot_internal.correlate(
                samples[(input_row - 1) * sample_count + 1 : input_row * sample_count],
                samples[(parent_row - 1) * sample_count + 1 : parent_row * sample_count]
            ) as correlation
        from mzdepot_internal.pair_features(features, search, 7 * near_minutes)
        where rt_distance not between near_minutes and 2 * near_minutes
    ),
    overall as (
        select
            count(*) filter (where not is_near) / 5.0 as chance_count,
            mzdepot_internal.odds_over_chance(count(*) filter (where is_near), count(*) filter (where not is_near) / 5.0, 2) as odds
        from pair
    ),
    trait as materialized (
        select pair_id, is_near, found.*
        from pair
        cross join mzdepot_internal.pair_traits(concat(parent_adduct, label), rt_distance / near_minutes, mz_misfit, correlation) as found
    ),
    -- Each trait multiplies the odds by as much as it does in this table. Among replicates, correlation means little.
    factor as (
        select
            trait,
            mzdepot_internal.odds_over_chance(
                count(*) filter (where is_near),
                coalesce(chance_share * chance_count, count(*) filter (where not is_near) / 5.0),
                assumed_factor * odds
            ) / odds as factor
        from trait
        cross join overall
        group by trait, assumed_factor, chance_share, chance_count, odds
    )
    select
        input_row, parent_row, role, parent_adduct, adduct, label, scale, mz_shift, intensity_ratio > 1,
        ln((select odds from overall)) + log_factor
    from pair
    join (
        select pair_id, sum(ln(factor) order by trait) as log_factor
        from trait
        join factor using (trait)
        where is_near
        group by pair_id
    ) as judged using (pair_id);
end
$$;

comment on type mzdepot_internal.ion_link is 'A feature that may be another ion of the compound behind a co-eluting one.';
comment on function mzdepot_internal.link_features is 'Finds and weighs the links among features, before any compound is considered.';
