create type mzdepot_internal.partner as (
    -- The feature as this adduct and the partner as that one fit the compound masses in this range.
    adduct text,
    partner_adduct text,
    partner_mz float8,
    lowest_mass float8,
    highest_mass float8,
    -- composite, rt-group, or rt-window for a feature that co-elutes across the edge of a group.
    basis text,
    is_stronger boolean,
    charge integer,
    -- Lower for a pair of adducts that are listed earlier.
    rarity integer
);

create or replace function mzdepot_internal.find_partners(
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    rt_window float8,
    further_adducts text[]
)
returns table (input_row integer, partners mzdepot_internal.partner[])
language plpgsql stable parallel safe
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
set enable_mergejoin = off
as $$
#variable_conflict use_column
declare
    -- Peaks meet in cells of RT and mass, so that no peak is compared with all the others.
    cell_minutes constant float8 := 10 * mzdepot_internal.check_rt_window(rt_window);
    cell_da constant float8 := greatest(0.1, 2 * (search.tolerance_da + 1000 * search.tolerance_fraction));
    has_intensities constant boolean := exists (select from unnest(features.intensity) as value where value > 0);
begin
    if search.mode = 'neutral' then
        return;
    end if;
    return query
    with ion as materialized (
        select
            tried.adduct,
            abs(tried.charge) as charge,
            tried.molecules / abs(tried.charge)::float8 as scale,
            tried.mz_shift,
            coalesce(listed.position, 100) as rarity,
            coalesce(listed.is_default, false) or tried.adduct = any(search.adducts || further_adducts) as is_usual
        from mzdepot_internal.ions_to_try(search.mode, '{all}' || search.adducts || further_adducts) as tried
        left join mzdepot_store.adduct as listed using (adduct)
        where tried.compound_charge = 0 and tried.adduct !~ '^\[M\]'
    ),

    feature as materialized (
        select
            given.input_row::integer, given.mz, given.rt, grouped.rt_group, composite.*,
            case when has_intensities then given.intensity else composite.own_intensity end as intensity
        from unnest(features.searched_mz, features.rt, features.intensity, features.composite_spectrum)
            with ordinality as given (mz, rt, intensity, peaks, input_row)
        left join mzdepot.group_by_rt(features.rt, rt_window) as grouped on grouped.feature = given.input_row
        left join lateral (
            select * from mzdepot_internal.read_composite(given.peaks, given.mz + search.mz_offset)
            where given.peaks is not null
            offset 0
        ) as composite on true
        where given.mz is not null
    ),

    -- Each composite spectrum is a cell of its own, with a negative number.
    own_peak as (
        select
            input_row, mz, rt, rt_group, intensity, charge,
            generate_series(
                greatest(floor((rt - rt_window) / cell_minutes), 0)::integer,
                floor((rt + rt_window) / cell_minutes)::integer
            ) as cell
        from feature
        where rt is not null
        union all
        select input_row, mz, rt, rt_group, own_intensity, charge, -input_row
        from feature
        where other_mz is not null
    ),

    other_peak as (
        select input_row, mz, rt, rt_group, intensity, floor(rt / cell_minutes)::integer as cell
        from feature
        where rt is not null
        union all
        select null, unnest(other_mz) - search.mz_offset, null, null, unnest(other_intensity), -input_row
        from feature
    ),

    own as (
        select *, generate_series(floor(lowest / cell_da)::integer, floor(highest / cell_da)::integer) as mass_cell
        from (
            select
                peak.input_row, peak.rt, peak.rt_group, peak.intensity, peak.cell, ion.adduct, ion.charge, ion.rarity,
                mzdepot_internal.window_end(peak.mz, search, ion.scale, ion.mz_shift, -1) as lowest,
                mzdepot_internal.window_end(peak.mz, search, ion.scale, ion.mz_shift, 1) as highest
            from own_peak as peak
            join (select * from ion where is_usual offset 0) as ion on ion.charge = coalesce(peak.charge, ion.charge)
            offset 0
        ) as reading
    ),

    -- Among unrelated features, the rare adducts would pair up by chance.
    other as (
        select *, generate_series(floor(lowest / cell_da)::integer, floor(highest / cell_da)::integer) as mass_cell
        from (
            select
                peak.*, ion.adduct, ion.rarity,
                mzdepot_internal.window_end(peak.mz, search, ion.scale, ion.mz_shift, -1) as lowest,
                mzdepot_internal.window_end(peak.mz, search, ion.scale, ion.mz_shift, 1) as highest
            from other_peak as peak
            join (select true as is_in_composite, * from ion union all select false, * from ion where is_usual) as ion
                on ion.is_in_composite = (peak.cell < 0)
            offset 0
        ) as reading
    )

    select
        own.input_row,
        array_agg(row(
            own.adduct,
            other.adduct,
            other.mz + search.mz_offset,
            greatest(own.lowest, other.lowest),
            least(own.highest, other.highest),
            case
                when own.cell < 0 then 'composite'
                when own.rt_group = other.rt_group then 'rt-group'
                else 'rt-window'
            end,
            other.intensity > own.intensity,
            own.charge,
            own.rarity + other.rarity
        )::mzdepot_internal.partner)
    from own
    join other using (cell, mass_cell)
    where own.adduct <> other.adduct
        and own.lowest <= other.highest
        and other.lowest <= own.highest
        and own.lowest > 0
        -- Windows that share several cells are paired in the first.
        and mass_cell <= floor(greatest(own.lowest, other.lowest) / cell_da)
        and (cell < 0 or own.input_row <> other.input_row and abs(own.rt - other.rt) < rt_window - 1e-9)
    group by own.input_row;
end
$$;

comment on type mzdepot_internal.partner is 'A peak that could be another ion of the compound behind a feature.';
comment on function mzdepot_internal.find_partners is
    'The partners of each feature, in its composite spectrum and among the features that co-elute.';
