create or replace function mzdepot_internal.possible_parents(
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    rt_window float8,
    narrow_by text[]
)
returns table (input_row integer, adduct text, compound_id bigint, error_ppm float8, spectrum_owners bigint[])
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
set enable_seqscan = off
set enable_bitmapscan = off
as $$
#variable_conflict use_column
begin
    return query
    with member as (
        select grouped.feature as input_row, given.mz, min(given.mz) over (partition by grouped.rt_group) as lowest_mz
        from unnest(features.searched_mz) with ordinality as given (mz, input_row)
        join mzdepot.group_by_rt(features.rt, rt_window) as grouped on grouped.feature = given.input_row
        where grouped.rt_group is not null
    ),

    detected as materialized (
        select found.input_row, chosen.adduct || chosen.other_adducts as adducts
        from mzdepot_internal.find_partners(features, search, rt_window, '{}') as found
        cross join mzdepot_internal.choose_adducts(found.partners) as chosen
        where chosen.basis = any(narrow_by)
            and ('rt-group' = any(narrow_by) or features.composite_spectrum is not null)
    ),

    -- As in annotate, narrowing is given up where it would leave nothing.
    candidate as materialized (
        select member.input_row, found.adduct, found.compound_id, found.error_ppm
        from member
        left join detected using (input_row)
        cross join lateral (
            select
                adduct, compound_id, error_ppm,
                adduct = any(detected.adducts) as is_kept,
                bool_or(adduct = any(detected.adducts)) over () as is_narrowed
            from mzdepot_internal.match_mz(member.mz, search, filter)
        ) as found
        where member.mz > member.lowest_mz and (found.is_kept or found.is_narrowed is not true)
    ),

    in_library as materialized (
        select compound_id, array_agg(form.form_id order by form.form_id) as owners
        from (select distinct compound_id from candidate) as fitting
        cross join mzdepot_internal.stereo_forms(fitting.compound_id) as form
        where exists (select from mzdepot_store.spectrum_index where compound_id = form.form_id offset 0)
        group by compound_id
    )

    select input_row, adduct, compound_id, error_ppm, owners
    from candidate
    join in_library using (compound_id);
end
$$;

comment on function mzdepot_internal.possible_parents is
    'The candidates that have library spectra, for each feature that has a lighter one in its RT group. spectrum_owners are the candidate''s stereo forms that hold the spectra.';
