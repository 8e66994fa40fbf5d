create or replace function mzdepot_internal.list_candidates(
    feature mzdepot_internal.feature_evidence,
    scored mzdepot_internal.scored_species[],
    top integer,
    by_species boolean
)
returns setof mzdepot.candidate
language sql stable parallel safe
as $$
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
                then 'not searched: the feature was not measured in ' || (feature.search).mode || ' mode'
            else found.explanation
        end
    from (select) as at_least_one_row
    left join (
        select ranked.rank, ranked.evidence_level, (species).*, compound.*
        from (
            select * from mzdepot_internal.rank_candidates(scored) where not by_species
            union all
            select * from mzdepot_internal.rank_species(scored) where by_species
        ) as ranked
        cross join lateral (select scored[ranked.species_number] offset 0) as chosen (species)
        cross join lateral (
            -- The search has just read these pages. Only a standard without a mass is not on them.
            select compound_id, name, formula, inchikey, kind, is_predicted, is_salt, hmdb_id, kegg_id, lipidmaps_id
            from mzdepot_store.mass_index
            where compound_id = ranked.compound_id
            union all
            select compound_id, name, formula, inchikey, kind, is_predicted, is_salt, hmdb_id, kegg_id, lipidmaps_id
            from mzdepot_store.compound
            where compound_id = ranked.compound_id
            limit 1
        ) as compound
        where ranked.rank <= top
    ) as found on true
$$;

comment on function mzdepot_internal.list_candidates is
    'The last step of annotate: the rows of one feature, whose species are expanded to compounds and ranked.';
