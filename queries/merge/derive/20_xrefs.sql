delete from mzdepot_store.xref where compound_id in (select compound_id from touched);

insert into mzdepot_store.xref (
    compound_id, database, identifier, source, accession, is_secondary, is_contradicted
)
select
    record.compound_id,
    stated.database,
    stated.identifier,
    record.source,
    record.accession,
    false,
    coalesce(left(cited.inchikey, 14) <> left(record.inchikey, 14), false)
from touched_record as record
cross join unnest(record.xref_databases, record.xref_identifiers) as stated (database, identifier)
left join mzdepot_store.record as cited
    on (cited.source, cited.accession) = (stated.database, stated.identifier) and cited.is_current
where record.xref_databases <> '{}'

union all

select compound_id, source, unnest(secondary_accessions), source, accession, true, false
from touched_record
where secondary_accessions <> '{}';

call mzdepot_internal.refresh_statistics('xref');
