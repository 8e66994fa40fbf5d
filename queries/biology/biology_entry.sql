create or replace view mzdepot_internal.biology_entry as
select record.compound_id, record.accession::text, biology.section, entry
from mzdepot_store.biology
join mzdepot_store.record using (record_id)
cross join jsonb_array_elements(biology.entries) as entry
where record.is_current;

comment on view mzdepot_internal.biology_entry is 'The entries of the lists that the current records have.';
comment on column mzdepot_internal.biology_entry.compound_id is 'The compound.';
comment on column mzdepot_internal.biology_entry.accession is 'The record.';
comment on column mzdepot_internal.biology_entry.section is 'The list.';
comment on column mzdepot_internal.biology_entry.entry is 'An array, whose places etl/formats/record.py explains.';
