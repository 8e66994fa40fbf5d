create or replace function mzdepot_internal.answer_key(lipid_species text, inchikey text, compound_id bigint)
returns text
language sql immutable parallel safe
as $$
    select coalesce(lipid_species, left(inchikey, 14), compound_id::text)
$$;

comment on function mzdepot_internal.answer_key is 'Equal for the compounds that are one answer: a lipid species, or else a skeleton.';
