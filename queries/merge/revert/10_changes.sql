insert into pending_change
select record_id, change.is_added, record.source, record.accession
from mzdepot_internal.net_changes(mzdepot.current_release(), %(rolled_back_to)s) as change
join mzdepot_store.record using (record_id);
