-- Of the records that share an accession, the first one counts.
analyze staged_entry, staged_record (record_id, inchikey, described_source);

create temp table repeated_entry on commit drop as
select
    later.record_id,
    later.accession,
    later.place,
    earliest.place as earliest_place,
    later.digest = earliest.digest as is_identical
from (
    select accession, min(record_id) as record_id
    from staged_entry
    group by accession
    having count(*) > 1
) as repeated
join staged_entry as earliest using (record_id)
join staged_entry as later
    on later.accession = repeated.accession and later.record_id > repeated.record_id;

analyze repeated_entry;

insert into staged_reject (position, place, accession, reason)
select
    record_id - %(record_id_offset)s,
    place,
    accession,
    'the accession was given before, with other content, in ' || earliest_place
from repeated_entry
where not is_identical;

delete from staged_entry where record_id in (select record_id from repeated_entry);
delete from staged_record where record_id in (select record_id from repeated_entry);
