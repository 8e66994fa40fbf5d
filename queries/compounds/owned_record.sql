create or replace view mzdepot_internal.owned_record as
-- Two branches, so that a condition on compound_id can use an index in each.
select record_id, compound_id, source, accession
from mzdepot_store.record
where is_current and described_source is null

union all

select record.record_id, described.compound_id, record.source, record.accession
from mzdepot_store.record
left join mzdepot_store.record as described
    on (described.source, described.accession) = (record.described_source, record.described_accession)
    and described.is_current
where record.is_current and record.described_source is not null;

comment on view mzdepot_internal.owned_record is
    'Each current record with its own compound, or that of the record that it describes.';
