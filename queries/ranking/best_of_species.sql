create or replace function mzdepot_internal.best_of_species(candidates mzdepot_internal.weighed_candidate[], only_standards boolean)
returns text[]
language plpgsql immutable parallel safe
as $$
begin
    return array(
        select distinct on ((matched).adduct, coalesce((matched).species, compound_id::text)) concat(compound_id, (matched).adduct)
        from unnest(candidates)
        cross join unnest((matched).compound_ids, (matched).attestations, (matched).renowns) as form (compound_id, attestation, renown)
        where (matched).is_coeluting or not only_standards
        order by (matched).adduct, coalesce((matched).species, compound_id::text), shared_log_odds + renown desc, attestation desc, compound_id
    );
end
$$;

comment on function mzdepot_internal.best_of_species is 'The compound that leads each adduct and species of a feature, as its id joined with the adduct.';
