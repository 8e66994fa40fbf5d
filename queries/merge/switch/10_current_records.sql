analyze pending_change;

-- Two statements, since an accession may have only one current version at any moment.
update mzdepot_store.record
set is_current = false
from pending_change as change
where change.record_id = record.record_id and not change.is_added;

update mzdepot_store.record
set is_current = true
from pending_change as change
where change.record_id = record.record_id and change.is_added;
