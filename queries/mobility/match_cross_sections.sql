create type mzdepot_internal.ccs_search as (gas text, tolerance_percent float8);

create type mzdepot_internal.ccs_match as (
    answer text collate "C",
    adduct text,
    reference_ccs float8,
    error_percent float8,
    is_predicted boolean,
    is_ruled_out boolean
);

create or replace function mzdepot_internal.make_ccs_search(gas text, tolerance_percent float8)
returns mzdepot_internal.ccs_search
language sql stable parallel safe
as $$
    select
        initcap(mzdepot_internal.choice('ccs_gas', coalesce(gas, 'N2'), '{n2,he}')),
        case when tolerance_percent is not null
            then mzdepot_internal.check_range('ccs_tolerance_percent', tolerance_percent, 0, 100) + 1e-9
        end
$$;

create or replace function mzdepot_internal.match_cross_sections(
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    settings mzdepot_internal.ccs_search
)
returns table (input_row integer, cross_sections mzdepot_internal.ccs_match[])
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = on
as $$
#variable_conflict use_column
declare
    -- A library may know the CCS of a compound that only another source's form stands for in the search.
    any_compound mzdepot_internal.compound_filter;
begin
    if features.ccs is null or not exists (select from mzdepot_store.cross_section) then
        return;
    end if;
    any_compound := mzdepot_internal.make_compound_filter(null, null, null, true, null, true, null);
    return query
    select given.input_row::integer, array_agg(row(
        answer, adduct, reference_ccs, error_percent, is_predicted,
        coalesce(abs(error_percent) > settings.tolerance_percent, false)
    )::mzdepot_internal.ccs_match)
    from unnest(features.searched_mz, features.ccs) with ordinality as given (mz, ccs, input_row)
    cross join lateral (
        select distinct on (1, 2)
            mzdepot_internal.answer_key(hit.lipid_species, hit.inchikey, hit.compound_id) as answer, hit.adduct,
            known.is_predicted, percentile_cont(0.5) within group (order by known.ccs) as reference_ccs
        from mzdepot_internal.match_mz(given.mz, search, any_compound) as hit
        cross join lateral (
            select ccs, is_predicted from mzdepot.cross_section
            where compound_id = hit.compound_id and adduct = hit.adduct and gas = settings.gas
            offset 0
        ) as known
        group by 1, 2, 3
        order by 1, 2, 3
    ) as reference
    cross join lateral (select (given.ccs / reference_ccs - 1) * 100) as compared (error_percent)
    where given.ccs between 1 and 1e6
    group by given.input_row;
end
$$;

comment on type mzdepot_internal.ccs_search is 'The gas of the features'' CCS, and how far a candidate''s may lie. Null for any distance.';
comment on type mzdepot_internal.ccs_match is 'The CCS that the sources give for one answer as one ion, against a feature''s.';
comment on function mzdepot_internal.make_ccs_search is 'Checks the arguments about CCS.';
comment on function mzdepot_internal.match_cross_sections is
    'For each feature, the median CCS of each skeleton or lipid species that fits its m/z: of the measured values, or else of the predicted.';
