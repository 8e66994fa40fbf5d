-- Versions that give way: all that the input lacks or, when adding, those that it restates.
insert into pending_change
select record.record_id, false, record.source, record.accession
from mzdepot_store.record
where record.source = %(source)s
    and record.is_current
    and (%(action)s = 'load' or record.accession in (select accession from staged_entry))
    and not exists (select from staged_entry where staged_entry.digest = record.digest);

-- Versions that come back.
insert into pending_change
select record.record_id, true, record.source, record.accession
from staged_entry
join mzdepot_store.record using (digest)
where not record.is_current;

-- New versions.
insert into pending_change
select record_id, true, source, accession
from staged_record;
