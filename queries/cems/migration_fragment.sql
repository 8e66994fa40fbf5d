create or replace view mzdepot.migration_fragment as
select migration.migration_id, fragment.mz, fragment.intensity, fragment.name
from mzdepot_store.migration
join mzdepot_store.record using (record_id)
cross join unnest(migration.fragment_mz, migration.fragment_intensity, migration.fragment_name)
    as fragment (mz, intensity, name)
where record.is_current;

comment on view mzdepot.migration_fragment is 'The in-source fragments of the current CE-MS standards.';
comment on column mzdepot.migration_fragment.migration_id is 'The row of migration with the parent and the conditions.';
comment on column mzdepot.migration_fragment.mz is 'As stated.';
comment on column mzdepot.migration_fragment.intensity is 'As stated, on the library''s scale.';
comment on column mzdepot.migration_fragment.name is 'The library''s name for the fragment.';
