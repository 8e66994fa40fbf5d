create or replace function mzdepot_internal.check_compounds(compound_ids bigint[])
returns setof mzdepot.check_result
language plpgsql stable
set plan_cache_mode = force_custom_plan
as $$
begin
    -- Not `= any`, for which the planner would weigh each of a million ids.
    return query
    with indexed as (
        select compound_id, search_mass, search_charge, name, formula, inchikey, kind, is_predicted, source_tags
        from mzdepot_store.mass_index
        where compound_id in (select unnest(compound_ids))
    ),

    expected as (
        select compound_id, search_mass, search_charge, name, formula, inchikey, kind, is_predicted, source_tags
        from mzdepot_internal.searchable_compound
        where compound_id in (select unnest(compound_ids))
    )

    select 'mass_index', count(*) = 0, format('%s compounds differ from the mass index', count(*))
    from indexed
    full join expected using (compound_id)
    where row(indexed.*) is distinct from row(expected.*);

    return query
    select 'compounds', count(*) = 0, format('%s compounds differ from their records', count(*))
    from (
        select compound_id, coalesce(inchikey, '') as inchikey
        from mzdepot_store.record
        where is_current and compound_id in (select unnest(compound_ids))
    ) as stated
    full join (
        select compound_id, coalesce(inchikey, '') as inchikey
        from mzdepot.compound
        where compound_id in (select unnest(compound_ids))
    ) as merged using (compound_id)
    where stated.inchikey is distinct from merged.inchikey;
end
$$;

comment on function mzdepot_internal.check_compounds is
    'Whether the given compounds agree with their records and with the mass index.';
