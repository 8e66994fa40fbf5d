create or replace function mzdepot_internal.match_feature(
    feature mzdepot_internal.feature_evidence,
    common_search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    is_by_answer boolean,
    weights mzdepot_internal.weights,
    common_classes text[],
    matrix text
)
returns setof mzdepot_internal.species_match
language sql stable parallel safe
as $$
    select
        feature.input_row, feature.rt, feature.is_significant, feature.partners, feature.detection,
        adduct, theoretical_mz, error_ppm, search_mass, search_formula,
        lipid_class, lipid_type, carbons, double_bonds, lipid_species, split_part(lipid_species, ' ', 1),
        species, answer,
        case when species is null then 1 else sum(cardinality(compound_ids)) over (partition by species, adduct) end::integer,
        compound_ids, attestations, renowns, best_renown,
        -- A row of one answer may hold only some of its forms.
        case when answer is null then renown_odds else exp(best_renown) end,
        attestation, biospecimen_count, hmdb_id, is_in_matrix, literature,
        mzdepot_internal.is_among(adduct, feature.stated_adducts) is true, is_kept,
        is_coeluting, rt_error, retention_index_error, standard_explanation,
        spectrum_score, matched_peaks, spectrum_id, is_spectrum_predicted, spectrum_explanation,
        lipid_name, lipid_score, other_lipid_score, has_lipid_chains, lipid_explanation, cross_section,
        null::boolean, null::float8, null::integer, null::float8, null::integer
    from (
        select
            matched.*, coalesce(lipid_species, search_formula) as species,
            standard.is_coeluting, standard.rt_error, standard.retention_index_error,
            standard.explanation as standard_explanation,
            support.score as spectrum_score, support.matched_peaks, support.spectrum_id,
            support.is_predicted as is_spectrum_predicted, support.explanation as spectrum_explanation,
            lipid.name as lipid_name, lipid.score as lipid_score,
            case when lipid.name is null then feature.lipids[1].score end as other_lipid_score,
            matched.singled_out_id = any(lipid.compound_ids) as has_lipid_chains,
            coalesce(lipid.explanation, 'MS/MS shows another lipid, ' || feature.lipids[1].name) as lipid_explanation,
            case when feature.cross_sections is not null then (
                select known from unnest(feature.cross_sections) as known
                where (known.answer, known.adduct) = (matched.answer, matched.adduct)
            ) end as cross_section,
            mzdepot_internal.is_among(matched.adduct, feature.narrowed_adducts) as is_kept,
            bool_or(mzdepot_internal.is_among(matched.adduct, feature.narrowed_adducts)) over () as is_narrowed
        from mzdepot_internal.match_species(
            feature.searched_mz, coalesce(feature.own_search, common_search), filter, feature.standards,
            feature.singled_out_ids, is_by_answer, weights, common_classes, matrix
        ) as matched
        left join lateral (
            select * from unnest(feature.standards) where compound_id = matched.singled_out_id offset 0
        ) as standard on true
        left join lateral (
            select *
            from unnest(feature.supports)
            where matched.singled_out_id is not null
                and compound_id = matched.singled_out_id
                and matched.theoretical_mz between lowest_mz and highest_mz
            order by is_predicted, score desc, spectrum_id
            limit 1
        ) as support on true
        left join lateral (
            select * from unnest(feature.lipids)
            where feature.lipids is not null and (species, adduct) = (matched.lipid_species, matched.adduct)
            offset 0
        ) as lipid on true
    ) as found
    -- Narrowing spares a standard and a measured spectrum, and is given up where it would leave nothing.
    where (is_kept or is_coeluting or not is_spectrum_predicted or lipid_name is not null or is_narrowed is not true)
        and (cross_section).is_ruled_out is not true
$$;

comment on function mzdepot_internal.match_feature is
    'The species that fit a feature, with their standards and spectra, and without the adducts that it rules out.';
