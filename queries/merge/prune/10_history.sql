update mzdepot_store.release
set is_pruned = true
where release_id < %(oldest_kept)s and not is_pruned;

-- A release is reached by undoing those after it, so the oldest needs no changes of its own.
delete from mzdepot_store.record_change where release_id <= %(oldest_kept)s;

delete from mzdepot_store.reject
where release_id not in (
    select unnest(loads_in_effect) from mzdepot_store.release where not is_pruned
);

-- The last version of a withdrawn accession stays, so that the accession still resolves.
create temp table pruned_record on commit drop as
select record_id
from mzdepot_store.record
where not is_current
    and not exists (select from mzdepot_store.record_change where record_id = record.record_id)
    and exists (
        select from mzdepot_store.record as other
        where upper(other.accession) = upper(record.accession)
            and (other.source, other.accession) = (record.source, record.accession)
            and (other.is_current or other.record_id > record.record_id)
    );

delete from mzdepot_store.spectrum where record_id in (select record_id from pruned_record);
delete from mzdepot_store.ion where record_id in (select record_id from pruned_record);
delete from mzdepot_store.migration where record_id in (select record_id from pruned_record);
delete from mzdepot_store.cross_section where record_id in (select record_id from pruned_record);
delete from mzdepot_store.biology where record_id in (select record_id from pruned_record);
delete from mzdepot_store.record where record_id in (select record_id from pruned_record);
