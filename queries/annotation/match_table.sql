create or replace function mzdepot_internal.match_table(
    features mzdepot_internal.feature_evidence[],
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    scoring mzdepot_internal.scoring,
    ranking mzdepot_internal.ranking
)
returns setof mzdepot_internal.species_match
language plpgsql stable
-- The planner cannot know the size of an array, so the settings rule out the plans that only suit small ones.
set jit = off
set plan_cache_mode = force_generic_plan
set enable_nestloop = off
set enable_mergejoin = off
set enable_seqscan = off
set enable_bitmapscan = off
set enable_sort = off
as $$
#variable_conflict use_column
declare
    -- Rows of single skeletons are three times as many, so they are made only where skeletons have evidence of their own.
    is_by_answer constant boolean := exists (select from unnest(features) where cross_sections <> '{}')
        or ranking.is_by_evidence and (ranking.include_terms or exists (select from unnest(features) where singled_out_ids <> '{}'));
    weights constant mzdepot_internal.weights := ranking.weights;
    common_classes constant text[] := array(select jsonb_object_keys(ranking.class_ions));
    matrix constant text := ranking.matrix;
begin
    return query
    with matched as materialized (
        select found.*
        from unnest(features) as evidence
        cross join mzdepot_internal.match_feature(evidence, search, filter, is_by_answer, weights, common_classes, matrix)
            as found
    ),
    elution as materialized (
        select scored.*, max(scored.compared_count) over () as max_compared_count
        from (
            select array_agg(input_row), array_agg(rt), array_agg(lipid_type), array_agg(carbons), array_agg(double_bonds)
            from matched
            where scoring.use_elution_order and lipid_type is not null and rt is not null
        ) as lipid (input_rows, rts, types, carbons, double_bonds)
        cross join mzdepot.score_elution_order(
            lipid.input_rows, lipid.rts, lipid.types, lipid.carbons, lipid.double_bonds
        ) as scored
    ),
    loss as materialized (
        select adduct, array_agg(lost.symbol) as symbols, array_agg(lost.count_per_molecule) as counts
        from (select distinct adduct from matched) as used
        cross join mzdepot_internal.lost_atoms(used.adduct) as lost
        group by adduct
    )
    select
        input_row, rt, is_significant, partners, detection, adduct, theoretical_mz, error_ppm, search_mass,
        search_formula, lipid_class, lipid_type, carbons, double_bonds, lipid_species, lipid_head, species, answer,
        isomer_count, compound_ids, attestations,
        renowns, best_renown, renown_odds, attestation, biospecimen_count, hmdb_id, is_in_matrix, literature,
        is_stated_adduct, is_kept, is_coeluting, rt_error, retention_index_error, standard_explanation,
        spectrum_score, matched_peaks, spectrum_id, is_spectrum_predicted, spectrum_explanation,
        lipid_name, lipid_score, other_lipid_score, has_lipid_chains, lipid_explanation, cross_section,
        loss.symbols is null or mzdepot_internal.has_atoms(search_formula, loss.symbols, loss.counts),
        elution.rt_score, elution.compared_count, elution.agreeing_count, elution.max_compared_count
    from matched
    left join loss using (adduct)
    left join (select feature as input_row, * from elution) as elution using (input_row, lipid_type, carbons, double_bonds);
end
$$;

comment on function mzdepot_internal.match_table is 'The candidates of all features, with what the rules need to know of each.';
