create or replace function mzdepot_internal.cmm_lipid_links(compound_ids bigint[])
returns json
language sql stable parallel safe
as $$
    select to_json(array(
        select json_build_object('name', compound.name, 'uri', compound.lipidmaps_uri)
        from unnest(compound_ids) as compound_id
        cross join mzdepot_internal.cmm_compound(compound_id) as compound
    ))
$$;

comment on function mzdepot_internal.cmm_lipid_links is 'The names of lipids with their links, as CEU Mass Mediator lists them.';
