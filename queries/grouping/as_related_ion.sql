create or replace function mzdepot_internal.as_related_ion(
    parent mzdepot_internal.species_match,
    adduct text,
    scale float8,
    mz_shift float8,
    mz float8
)
returns mzdepot_internal.species_match
language plpgsql immutable parallel safe
as $$
declare
    related mzdepot_internal.species_match;
begin
    related.answer := parent.answer;
    related.species := parent.species;
    related.isomer_count := parent.isomer_count;
    related.compound_ids := parent.compound_ids;
    related.attestations := parent.attestations;
    related.renowns := parent.renowns;
    related.renown_odds := parent.renown_odds;
    related.is_possible := true;
    related.adduct := coalesce(adduct, parent.adduct);
    related.theoretical_mz := parent.theoretical_mz * scale + mz_shift;
    related.error_ppm := (mz / related.theoretical_mz - 1) * 1e6;
    return related;
end
$$;

comment on function mzdepot_internal.as_related_ion is
    'A parent''s compounds as another of their ions. The parent''s scores, standard and spectrum do not carry over.';
