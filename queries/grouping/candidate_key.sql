create or replace function mzdepot_internal.candidate_key(matched mzdepot_internal.species_match)
returns text
language sql immutable parallel safe
as $$
    select coalesce(matched.adduct, '') || ' ' || coalesce(matched.answer, matched.species, '')
$$;

comment on function mzdepot_internal.candidate_key is 'Equal for the candidates that two features share.';
