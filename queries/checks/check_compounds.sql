create or replace function mzdepot_internal.check_compounds(compound_ids bigint[])
returns setof mzdepot.check_result
language plpgsql stable
set plan_cache_mode = force_custom_plan
as $$
declare
    -- With millions at once, the joins would take a gigabyte of memory and still spill to disk.
    part_size constant integer := 250000;
    part bigint[];
    unindexed_count bigint := 0;
    unmerged_count bigint := 0;
begin
    for part in
        select array_agg(compound_id) from (select unnest(compound_ids)) as given (compound_id) group by compound_id / part_size
    loop
        -- Not `= any`, for which the planner would weigh each of the ids.
        with indexed as (
            select compound_id, search_mass, search_charge, name, formula, inchikey, kind, is_predicted, source_tags
            from mzdepot_store.mass_index
            where compound_id in (select unnest(part))
        ),

        expected as (
            select compound_id, search_mass, search_charge, name, formula, inchikey, kind, is_predicted, source_tags
            from mzdepot_internal.searchable_compound
            where compound_id in (select unnest(part))
        )

        select unindexed_count + count(*) into unindexed_count
        from indexed
        full join expected using (compound_id)
        where row(indexed.*) is distinct from row(expected.*);

        select unmerged_count + count(*) into unmerged_count
        from (
            select compound_id, coalesce(inchikey, '') as inchikey
            from mzdepot_store.record
            where is_current and compound_id in (select unnest(part))
        ) as stated
        full join (
            select compound_id, coalesce(inchikey, '') as inchikey
            from mzdepot.compound
            where compound_id in (select unnest(part))
        ) as merged using (compound_id)
        where stated.inchikey is distinct from merged.inchikey;
    end loop;

    return query values
        ('mass_index', unindexed_count = 0, format('%s compounds differ from the mass index', unindexed_count)),
        ('compounds', unmerged_count = 0, format('%s compounds differ from their records', unmerged_count));
end
$$;

comment on function mzdepot_internal.check_compounds is
    'Whether the given compounds agree with their records and with the mass index.';
