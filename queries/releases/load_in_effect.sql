create or replace view mzdepot_internal.load_in_effect as
select load.*
from mzdepot_store.release as latest
join mzdepot_store.release as load on load.release_id = any(latest.loads_in_effect)
where latest.release_id = (select mzdepot.current_release());

comment on view mzdepot_internal.load_in_effect is
    'For each source, its last full load and the additions since, rollbacks taken into account.';
