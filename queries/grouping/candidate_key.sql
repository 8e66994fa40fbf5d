create or replace function mzdepot_internal.candidate_key(matched mzdepot_internal.species_match)
returns text
language sql immutable parallel safe
as $$
    -- A labelled form has the skeleton of the plain one, but is not its isotope peak.
    select coalesce(matched.adduct, '') || ' ' || coalesce(matched.species, '') || ' ' || coalesce(matched.answer, '')
$$;

comment on function mzdepot_internal.candidate_key is 'Equal for the candidates that two features share.';
