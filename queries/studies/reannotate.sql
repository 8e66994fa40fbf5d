create or replace function mzdepot.reannotate(study text)
returns setof mzdepot.study_change
language plpgsql security definer
set search_path = pg_catalog, pg_temp
as $$
declare
    saved constant mzdepot_store.study := mzdepot_internal.own_study(study);
    later constant integer := (select max(version) + 1 from mzdepot_store.study_result where study_id = saved.study_id);
    lost mzdepot_store.study_candidate;
begin
    perform mzdepot_internal.annotate_study(saved, later);

    -- A confirmed compound stays, even if the sources have dropped it.
    for lost in
        select distinct on (feature, compound_id) earlier.*
        from mzdepot_store.study_decision
        join mzdepot_store.study_candidate as earlier using (study_id, feature, compound_id)
        where study_id = saved.study_id and is_confirmed and version >= later - 1
        order by feature, compound_id, version desc, rank
    loop
        continue when lost.version = later;
        delete from mzdepot_store.study_candidate
        where (study_id, version, feature) = (saved.study_id, later, lost.feature) and rank is null;
        select later, count(*) + 1, null, null, 'confirmed, but no longer a candidate'
        into lost.version, lost.rank, lost.probability, lost.log_odds, lost.explanation
        from mzdepot_store.study_candidate
        where (study_id, version, feature) = (saved.study_id, later, lost.feature);
        insert into mzdepot_store.study_candidate values (lost.*);
    end loop;

    perform mzdepot_internal.record_study_changes(saved, later);
    return query
    select * from mzdepot.study_change as change where (change.study, version) = (saved.name, later) order by feature;
end
$$;

comment on function mzdepot.reannotate is
    'Annotates a study again with its settings, stores the result beside the earlier ones, and lists the features whose best answer changed.';
