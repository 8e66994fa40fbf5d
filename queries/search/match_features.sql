create or replace function mzdepot_internal.match_features(
    given float8[],
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    rts float8[],
    feature_ids text[],
    features integer[]
)
returns setof mzdepot.mz_batch_hit
language plpgsql stable parallel safe
set jit = off
set plan_cache_mode = force_generic_plan
set enable_seqscan = off
set enable_bitmapscan = off
as $$
begin
    perform mzdepot_internal.check_features(
        given, '{rt,feature_id,feature}', array[cardinality(rts), cardinality(feature_ids), cardinality(features)]
    );
    return query
    select
        coalesce(input.feature, input.position::integer), input.feature_id, input.mz, input.rt,
        found.adduct, found.compound_id, found.name, found.formula, found.inchikey,
        round(found.error_ppm * 1e4::float8) / 1e4::float8 + 0,
        round(found.theoretical_mz * 1e6::float8) / 1e6::float8,
        found.kind, found.is_predicted, found.is_salt, found.hmdb_id, found.kegg_id, found.lipidmaps_id
    from unnest(given, rts, feature_ids, features) with ordinality as input (mz, rt, feature_id, feature, position)
    left join lateral (
        -- The keys stand first, where a sort reads them without walking through the texts.
        select
            hit.ion_position, abs(hit.error_ppm) as distance, hit.attestation, hit.compound_id, hit.error_ppm,
            hit.theoretical_mz, hit.adduct, hit.name, hit.formula, hit.inchikey, hit.kind, hit.is_predicted,
            hit.is_salt, hit.hmdb_id, hit.kegg_id, hit.lipidmaps_id
        from mzdepot_internal.match_mz(input.mz, search, filter) as hit
        order by hit.ion_position, distance, hit.attestation desc, hit.compound_id
    ) as found on true
    order by input.position;
end
$$;

comment on function mzdepot_internal.match_features is 'The rows of search_mz_batch and search_mz, in their order.';
