create or replace function mzdepot.remove_study(study text, keep_latest boolean default false)
returns integer
language plpgsql security definer
set search_path = pg_catalog, pg_temp
as $$
declare
    wanted constant integer := (mzdepot_internal.own_study(study)).study_id;
    kept constant integer := (select max(version) from mzdepot_store.study_result where study_id = wanted and keep_latest);
    result_count integer;
begin
    delete from mzdepot_store.study_candidate where study_id = wanted and version is distinct from kept;
    delete from mzdepot_store.study_result where study_id = wanted and version is distinct from kept;
    get diagnostics result_count = row_count;
    if kept is null then
        delete from mzdepot_store.study_change where study_id = wanted;
        delete from mzdepot_store.study_decision where study_id = wanted;
        delete from mzdepot_store.study_feature where study_id = wanted;
        delete from mzdepot_store.study where study_id = wanted;
    end if;
    return result_count;
end
$$;

comment on function mzdepot.remove_study is
    'Removes a study with its decisions or, with keep_latest, only its earlier results. Returns how many results went.';
