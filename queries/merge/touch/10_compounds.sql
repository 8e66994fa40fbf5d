insert into touched
select record.compound_id
from pending_change as change
join mzdepot_store.record using (record_id)
where record.compound_id is not null

union

-- A compound's pathways and conflicts depend on the records that it cites.
select xref.compound_id
from pending_change as change
join mzdepot_store.xref
    on upper(xref.identifier) = upper(change.accession) and xref.database = change.source

union

-- Its rank depends on the spectra that describe it.
select described.compound_id
from pending_change as change
join mzdepot_store.record using (record_id)
join mzdepot_store.record as described
    on (described.source, described.accession) = (record.described_source, record.described_accession)
    and described.is_current
where record.described_source is not null and described.compound_id is not null;
