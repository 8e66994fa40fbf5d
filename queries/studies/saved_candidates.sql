create or replace function mzdepot_internal.saved_candidates(wanted_id integer, top integer default null)
returns setof mzdepot.candidate
language sql stable parallel safe
as $$
    select
        feature, feature_id, mz, rt, rank, adduct, compound_id, name, formula, inchikey, error_ppm, ionization_score,
        adduct_score, rt_score, score, evidence_level, spectrum_score, matched_peaks, spectrum_id,
        is_spectrum_predicted, species, isomer_count, rt_group, detected_adduct, rt_error, retention_index,
        retention_index_error, theoretical_mz, kind, is_predicted, is_salt, hmdb_id, kegg_id, lipidmaps_id, explanation,
        probability, role, parent_feature, log_odds, terms, lipid_name, reference_ccs, ccs_error_percent,
        is_ccs_predicted
    from mzdepot_store.study_candidate
    where study_id = wanted_id and version = 1 and (rank <= top) is not false
    order by feature, rank
$$;

comment on function mzdepot_internal.saved_candidates is 'The rows that annotate gave when a study was saved.';
