create or replace function mzdepot_internal.gather_evidence(
    features mzdepot_internal.feature_table,
    common_search mzdepot_internal.mass_search,
    may_add_adducts boolean,
    filter mzdepot_internal.compound_filter,
    scoring mzdepot_internal.scoring,
    standard_search mzdepot_internal.standard_search,
    spectra mzdepot_internal.feature_spectra,
    ccs_search mzdepot_internal.ccs_search
)
returns setof mzdepot_internal.feature_evidence
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
as $$
#variable_conflict use_column
declare
    rule_adducts constant text[] := array(
        select unnest(array[rule.adduct, rule.partner_adduct]) from unnest(scoring.adduct_rules) as rule
    );
    queries constant jsonb := case when spectra.spectra is not null then mzdepot_internal.feature_queries(
        spectra.spectra, features, common_search,
        mzdepot_internal.make_mz_tolerance('precursor', spectra.precursor_ppm, spectra.precursor_mda, 10),
        spectra.rt_tolerance
    ) end;
begin
    return query
    with statement as materialized (
        select cell, adducts, mzdepot_internal.with_adducts(common_search, case when may_add_adducts then adducts end)
            as search
        from (select distinct cell from unnest(features.stated_adduct) as cell) as stated
        cross join mzdepot_internal.read_stated_adducts(stated.cell, common_search) as adducts
        where adducts is not null
    ),

    partnered as materialized (
        select found.*, chosen.*
        from mzdepot_internal.find_partners(features, common_search, scoring.rt_window, rule_adducts) as found
        left join mzdepot_internal.choose_adducts(found.partners) as chosen on true
    )

    select
        given.input_row::integer,
        coalesce(given.feature, given.input_row::integer),
        given.feature_id,
        given.mz,
        given.searched_mz,
        given.rt,
        given.retention_index,
        coalesce(given.is_significant, true),
        grouped.rt_group,
        statement.search,
        partnered.partners,
        matched.standards,
        supported.supports,
        supported.supported_ids || case
            when matched.standards is not null then array(select compound_id from unnest(matched.standards))
        end || case
            when named.lipids is not null then array(select unnest(compound_ids) from unnest(named.lipids))
        end,
        named.lipids,
        drifted.cross_sections,
        statement.adducts,
        partnered.adduct,
        case partnered.basis when 'composite' then 'the composite spectrum' when 'rt-group' then 'the RT group' end
            || ' points to ' || array_to_string(partnered.adduct || partnered.other_adducts, ' or '),
        case
            when partnered.basis = any(scoring.narrow_by)
                then partnered.adduct || partnered.other_adducts || statement.adducts
            when 'stated' = any(scoring.narrow_by) then statement.adducts
        end,
        case
            when given.searched_mz is null and given.mz is not null
                then 'not searched: the feature was not measured in ' || common_search.mode || ' mode'
        end
    from unnest(
        features.feature, features.feature_id, features.mz, features.searched_mz, features.rt,
        features.retention_index, features.is_significant, features.stated_adduct
    ) with ordinality as given (
        feature, feature_id, mz, searched_mz, rt, retention_index, is_significant, cell, input_row
    )
    left join mzdepot.group_by_rt(features.rt, scoring.rt_window) as grouped on grouped.feature = given.input_row
    left join statement on statement.cell = given.cell
    left join partnered on partnered.input_row = given.input_row
    left join mzdepot_internal.match_standards(features, common_search, filter, standard_search) as matched
        on matched.input_row = given.input_row
    left join mzdepot_internal.match_feature_spectra(queries, common_search.mode, spectra) as supported
        on supported.input_row = given.input_row
    left join mzdepot_internal.match_feature_lipids(queries, common_search.mode, spectra) as named
        on named.input_row = given.input_row
    left join mzdepot_internal.match_cross_sections(features, common_search, ccs_search) as drifted
        on drifted.input_row = given.input_row;
end
$$;

comment on function mzdepot_internal.gather_evidence is
    'The first step of annotate: one row a feature.';
