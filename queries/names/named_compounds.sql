create or replace function mzdepot_internal.named_compounds(given text)
returns table (compound_id bigint, matched_name text, is_shorthand boolean, is_reference boolean)
language sql stable parallel safe rows 5
as $$
    select synonym.compound_id, synonym.synonym, false, mzdepot_internal.is_reference(array[synonym.source])
    from mzdepot_store.synonym
    where md5(synonym.folded)::uuid = md5(mzdepot_internal.fold_name(given))::uuid

    union all

    select compound.compound_id, lipid.lipid_key, true, mzdepot_internal.is_reference(compound.sources)
    from mzdepot.parse_lipid(given) as lipid
    cross join lateral (
        select compound_id, sources
        from mzdepot_store.compound
        where lipid_species = lipid.lipid_species collate "C"
            and lipid.lipid_key = any(lipid_keys)
            and not is_withdrawn
        offset 0
    ) as compound
$$;

comment on function mzdepot_internal.named_compounds is
    'The compounds of exactly this name in any letter case, or of this lipid shorthand in any dialect. is_reference: a curated database says so.';
