analyze staged_spectrum (record_id), staged_ion (record_id), staged_migration (record_id), staged_biology (record_id);
analyze staged_cross_section (record_id);

insert into mzdepot_store.spectrum overriding user value
select * from staged_spectrum
where not exists (select from repeated_entry where record_id = staged_spectrum.record_id);

insert into mzdepot_store.ion overriding user value
select * from staged_ion
where not exists (select from repeated_entry where record_id = staged_ion.record_id);

insert into mzdepot_store.migration overriding user value
select * from staged_migration
where not exists (select from repeated_entry where record_id = staged_migration.record_id);

insert into mzdepot_store.cross_section
select * from staged_cross_section
where not exists (select from repeated_entry where record_id = staged_cross_section.record_id);

insert into mzdepot_store.biology
select * from staged_biology
where not exists (select from repeated_entry where record_id = staged_biology.record_id);

insert into mzdepot_store.reject
select coalesce(mzdepot.current_release(), 0) + 1, position, place, accession, reason
from staged_reject;

call mzdepot_internal.refresh_statistics('record', 'spectrum', 'ion', 'migration', 'cross_section', 'biology');
