create or replace function mzdepot_internal.record_study_changes(saved mzdepot_store.study, later integer)
returns void
language plpgsql
set jit = off
-- The planner cannot tell how many answers have changed.
set enable_nestloop = off
as $$
declare
    releases constant integer[] := array(
        select release_id from mzdepot_store.study_result
        where study_id = saved.study_id and version >= later - 1
        order by version
    );
    is_forgotten constant boolean := exists (
        select from mzdepot_store.release where release.is_pruned and release_id >= releases[1]
    );
    loads constant text := (
        select string_agg(distinct coalesce(source, 'a rollback'), ', ')
        from mzdepot_store.release
        where release_id > releases[1] and release_id <= releases[2]
    );
    other_cause constant text := case
        when loads is null then 'the weights, the rules or the program changed'
        when is_forgotten then 'the history is pruned; since then: ' || loads
        else 'the evidence of other features or candidates changed, after: ' || loads
    end;
begin
    with best as materialized (
        select * from mzdepot_internal.best_answer where study = saved.name and version >= later - 1
    ),

    changed as materialized (
        select
            feature, before.answer as before, after.answer as after,
            before.compound_id as before_id, after.compound_id as after_id,
            before.probability as before_probability, after.probability as after_probability,
            array[before.answer_key, after.answer_key] as answer_keys
        from (select * from best where version < later) as before
        full join (select * from best where version = later) as after using (feature)
        where before.answer_key is distinct from after.answer_key
    ),

    -- Any form of either answer may have brought the change.
    involved as (
        select distinct feature, compound_id
        from changed
        join mzdepot_store.study_candidate using (feature)
        where study_id = saved.study_id
            and version >= later - 1
            and mzdepot_internal.answer_key(mzdepot_internal.lipid_species_of(species), inchikey, compound_id) = any(answer_keys)
    ),

    edit as (
        select
            feature, record.source, record.accession,
            case when bool_and(net.is_added) then 'added' when bool_or(net.is_added) then 'changed' else 'withdrew' end as verb
        from (select * from mzdepot_internal.net_changes(releases[1], releases[2]) where not is_forgotten offset 0) as net
        join mzdepot_store.record using (record_id)
        left join mzdepot_store.record as described
            on (described.source, described.accession) = (record.described_source, record.described_accession)
            and described.is_current
        join involved on involved.compound_id = coalesce(record.compound_id, described.compound_id)
        group by feature, record.source, record.accession
    ),

    explained as (
        select feature, array_agg(distinct source::text) as sources, string_agg(words, '; ' order by source, verb) as cause
        from (
            select
                feature, source, verb,
                concat_ws(' ', source, verb, min(accession), 'and ' || nullif(count(*) - 1, 0) || ' more') as words
            from edit
            group by feature, source, verb
        ) as summed
        group by feature
    )

    insert into mzdepot_store.study_change
    select
        saved.study_id, later, feature, before, after, before_id, after_id, before_probability, after_probability,
        coalesce(sources, '{}'), coalesce(cause, other_cause)
    from changed
    left join explained using (feature);
end
$$;

comment on function mzdepot_internal.record_study_changes is
    'Stores which best answers a result has changed and why, while the history that tells is still there.';
