create or replace function mzdepot_internal.annotate_features(
    features mzdepot_internal.feature_table,
    common_search mzdepot_internal.mass_search,
    may_add_adducts boolean,
    filter mzdepot_internal.compound_filter,
    scoring mzdepot_internal.scoring,
    standard_search mzdepot_internal.standard_search,
    spectra mzdepot_internal.feature_spectra,
    top integer,
    by_species boolean
)
returns setof mzdepot.candidate
language plpgsql stable
-- The planner cannot know the size of an array, so the settings rule out the plans that only suit small ones.
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
set enable_seqscan = off
set enable_bitmapscan = off
as $$
begin
    return query
    with feature as materialized (
        select *
        from mzdepot_internal.gather_evidence(
            features, common_search, may_add_adducts, filter, scoring, standard_search, spectra
        )
    ),

    -- Narrowing spares a standard and a measured spectrum, and is given up where it would leave nothing.
    species as materialized (
        select
            feature.input_row, feature.rt, feature.is_significant, feature.partners, feature.detection,
            mzdepot_internal.is_among(found.adduct, feature.stated_adducts) is true as is_stated_adduct,
            found.*
        from feature
        cross join lateral (
            select
                matched.*, standard.is_coeluting, standard.rt_error, standard.retention_index_error,
                standard.explanation as standard_explanation,
                support.score as spectrum_score, support.matched_peaks, support.spectrum_id,
                support.is_predicted as is_spectrum_predicted, support.explanation as spectrum_explanation,
                mzdepot_internal.is_among(matched.adduct, feature.narrowed_adducts) as is_kept,
                bool_or(mzdepot_internal.is_among(matched.adduct, feature.narrowed_adducts)) over () as is_narrowed
            from mzdepot_internal.match_species(
                feature.searched_mz, feature.search, filter, feature.standards, feature.singled_out_ids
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
        ) as found
        where found.is_kept or found.is_coeluting or not found.is_spectrum_predicted or found.is_narrowed is not true
    ),

    elution as materialized (
        select scored.*, max(scored.compared_count) over () as max_compared_count
        from (
            select
                array_agg(input_row), array_agg(rt), array_agg(lipid_type), array_agg(carbons), array_agg(double_bonds)
            from species
            where scoring.use_elution_order and lipid_type is not null and rt is not null
        ) as lipid (input_rows, rts, types, carbons, double_bonds)
        cross join mzdepot.score_elution_order(
            lipid.input_rows, lipid.rts, lipid.types, lipid.carbons, lipid.double_bonds
        ) as scored
    ),

    loss as materialized (
        select adduct, array_agg(lost.symbol) as symbols, array_agg(lost.count_per_molecule) as counts
        from (select distinct adduct from species) as used
        cross join mzdepot_internal.lost_atoms(used.adduct) as lost
        group by adduct
    ),

    judged as (
        select
            species.*, elution.rt_score, elution.compared_count, elution.agreeing_count, elution.max_compared_count,
            coalesce(species.lipid_species, species.search_formula) as species,
            loss.symbols is null or not exists (
                select from unnest(loss.symbols, loss.counts) as lost (symbol, count)
                where mzdepot_internal.atom_count(species.search_formula, lost.symbol) < lost.count
            ) as is_possible,
            mzdepot_internal.score_ionization(scoring.ionization_rules, species.lipid_class, species.adduct)
                as class_score,
            sum(cardinality(species.compound_ids)) over (
                partition by species.input_row, species.adduct, coalesce(species.lipid_species, species.search_formula)
            ) as isomer_count
        from species
        left join loss using (adduct)
        left join elution
            on (elution.feature, elution.lipid_type, elution.carbons, elution.double_bonds)
                = (species.input_row, species.lipid_type, species.carbons, species.double_bonds)
        where species.is_significant
    ),

    scored as (
        select
            judged.input_row,
            array_agg(row(
                judged.compound_ids, judged.attestations, judged.adduct,
                round(judged.theoretical_mz * 1e6::float8) / 1e6::float8,
                round(judged.error_ppm * 1e4::float8) / 1e4::float8 + 0,
                judged.species,
                case when judged.species is null then 1 else judged.isomer_count end,
                judged.is_possible, judged.is_stated_adduct,
                judged.is_coeluting, judged.rt_error, judged.retention_index_error,
                judged.spectrum_score, judged.matched_peaks, judged.spectrum_id, judged.is_spectrum_predicted,
                ionization.score, relation.score,
                round(judged.rt_score * 1e6::float8) / 1e6::float8,
                round(1e6::float8 * mzdepot.final_score(
                    ionization.score, relation.score, judged.rt_score, judged.compared_count, judged.max_compared_count,
                    scoring.ionization_weight, scoring.adduct_weight, scoring.rt_weight
                )) / 1e6::float8,
                coalesce(nullif(concat_ws(
                    '; ',
                    judged.standard_explanation,
                    judged.spectrum_explanation,
                    case
                        when not judged.is_possible
                            then judged.search_formula || ' lacks the atoms that ' || judged.adduct || ' loses'
                        when ionization.score > 1 then judged.lipid_class || ' readily forms ' || judged.adduct
                        when ionization.score > 0 then judged.lipid_class || ' can form ' || judged.adduct
                        when ionization.score = 0 then judged.lipid_class || ' does not form ' || judged.adduct
                    end,
                    relation.explanation,
                    'elution order fits ' || round(judged.agreeing_count * 10) / 10 || ' of ' || judged.compared_count
                        || ' other ' || judged.lipid_type || ' features',
                    case when judged.is_stated_adduct then 'the table states this adduct' end,
                    judged.detection,
                    case when judged.is_kept then 'other adducts are left out' end
                ), ''), 'no rule applies')
            )::mzdepot_internal.scored_species) as species
        from judged
        cross join lateral (select case when judged.is_possible then judged.class_score else 0 end)
            as ionization (score)
        cross join mzdepot_internal.score_adduct(
            scoring, judged.partners, judged.rt is not null, judged.adduct, judged.search_mass, judged.lipid_class
        ) as relation
        where judged.is_coeluting or not standard_search.is_required
        group by judged.input_row
    )

    select
        feature.feature, feature.feature_id, feature.mz, feature.rt, found.rank::integer, found.adduct,
        found.compound_id, found.name, found.formula collate "default", found.inchikey collate "default",
        found.error_ppm, found.ionization_score, found.adduct_score, found.rt_score, found.score,
        found.evidence_level, found.spectrum_score, found.matched_peaks, found.spectrum_id, found.is_spectrum_predicted,
        found.species, found.isomer_count, feature.rt_group, feature.detected_adduct,
        found.rt_error, feature.retention_index, found.retention_index_error, found.theoretical_mz,
        found.kind, found.is_predicted, found.is_salt, found.hmdb_id, found.kegg_id, found.lipidmaps_id,
        case
            when feature.searched_mz is null and feature.mz is not null
                then 'not searched: the feature was not measured in ' || common_search.mode || ' mode'
            else found.explanation
        end
    from (
        select feature.*, scored.species
        from feature
        left join scored using (input_row)
        where feature.is_significant
        order by feature.input_row
        offset 0
    ) as feature
    left join lateral (
        select ranked.rank, ranked.evidence_level, species.*, compound.*
        from (
            select * from mzdepot_internal.rank_candidates(feature.species) where not by_species
            union all
            select * from mzdepot_internal.rank_species(feature.species) where by_species
        ) as ranked
        join unnest(feature.species) with ordinality as species on species.ordinality = ranked.species_number
        cross join lateral (
            select compound_id, name, formula, inchikey, kind, is_predicted, is_salt, hmdb_id, kegg_id, lipidmaps_id
            from mzdepot_store.compound
            where compound_id = ranked.compound_id
            offset 0
        ) as compound
        where ranked.rank <= top
    ) as found on true
    order by feature.input_row, found.rank;
end
$$;

comment on function mzdepot_internal.annotate_features is 'The rows of annotate: scores species, and expands to compounds last.';
