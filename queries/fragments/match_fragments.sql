create or replace function mzdepot_internal.match_fragments(
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    library mzdepot_internal.spectrum_filter,
    rt_window float8,
    narrow_by text[],
    tolerance mzdepot_internal.mz_tolerance,
    min_intensity_percent float8
)
returns setof mzdepot.in_source_fragment
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
set enable_seqscan = off
set enable_bitmapscan = off
as $$
#variable_conflict use_column
begin
    if search.mode = 'neutral' then
        raise invalid_parameter_value using
            column = search.mode_argument,
            message = 'In-source fragments need m/z values and the mode positive or negative';
    elsif cardinality(features.mz) > 0 and (0 < any(features.rt)) is not true then
        raise invalid_parameter_value using
            column = 'rt',
            message = 'In-source fragments need the retention times of the features';
    end if;
    return query
    with feature as materialized (
        select
            grouped.feature as input_row, coalesce(given.feature, grouped.feature) as feature, given.feature_id,
            given.mz, given.searched_mz + search.mz_offset as ion_mz, given.rt, grouped.rt_group
        from unnest(features.feature, features.feature_id, features.mz, features.searched_mz, features.rt)
            with ordinality as given (feature, feature_id, mz, searched_mz, rt, input_row)
        join mzdepot.group_by_rt(features.rt, rt_window) as grouped on grouped.feature = given.input_row
    ),

    candidate as materialized (
        select * from mzdepot_internal.possible_parents(features, search, filter, rt_window, narrow_by)
    ),

    -- Each ion of a parent carries the peaks that it would have to explain, so no spectrum meets the whole table.
    parent as materialized (
        select
            ion.input_row, ion.adduct,
            array_agg(fragment.input_row) as fragment_rows,
            array_agg(rule.fragment_adduct) as fragment_adducts,
            array_agg(rule.place) as places,
            array_agg(fragment.ion_mz * rule.scale + rule.mz_shift) as sought_mz
        from (select distinct input_row, adduct from candidate) as ion
        join feature using (input_row)
        join feature as fragment on fragment.rt_group = feature.rt_group and fragment.ion_mz < feature.ion_mz
        join mzdepot_internal.fragment_rules_for(search.mode) as rule on rule.parent_adduct = ion.adduct
        group by ion.input_row, ion.adduct
    ),

    supported as materialized (
        select
            parent.input_row, parent.adduct, used.spectrum_owners, found.*,
            parent.fragment_rows[found.sought] as fragment_row,
            parent.fragment_adducts[found.sought] as fragment_adduct,
            parent.places[found.sought] as place,
            parent.sought_mz[found.sought]
        from (select distinct input_row, adduct, spectrum_owners from candidate) as used
        join parent using (input_row, adduct)
        cross join mzdepot_internal.supporting_peaks(
            parent.sought_mz, used.spectrum_owners, library, tolerance, min_intensity_percent
        ) as found
    ),

    listed as (
        select distinct on (fragment_row, compound_id) *
        from supported
        join candidate using (input_row, adduct, spectrum_owners)
        order by fragment_row, compound_id, place, fragment_adduct, abs(error_ppm), input_row, adduct
    )

    select
        fragment.feature, fragment.feature_id, fragment.mz, fragment.rt, fragment.rt_group, listed.fragment_adduct,
        round(listed.sought_mz * 1e6::float8) / 1e6::float8,
        parent.feature, parent.feature_id, parent.mz, parent.rt, listed.adduct,
        listed.compound_id, compound.name, compound.formula collate "default", compound.inchikey collate "default",
        round(listed.error_ppm * 1e4::float8) / 1e4::float8 + 0,
        listed.spectrum_id, listed.is_predicted, listed.peak_mz,
        round((listed.sought_mz - listed.peak_mz) * 1e6::float8) / 1e3::float8 + 0,
        round(listed.percent * 1e3::float8) / 1e3::float8
    from listed
    join feature as fragment on fragment.input_row = listed.fragment_row
    join feature as parent on parent.input_row = listed.input_row
    cross join lateral (
        select name, formula, inchikey, attestation
        from mzdepot_store.compound
        where compound_id = listed.compound_id
        offset 0
    ) as compound
    order by
        fragment.rt_group, fragment.input_row, listed.is_predicted, listed.percent desc, compound.attestation desc,
        listed.compound_id;
end
$$;

comment on function mzdepot_internal.match_fragments is 'The rows of search_in_source_fragments.';
