-- Equal InChIKeys are one compound. A record without a key is a compound of its own.
insert into mzdepot_store.identity (identity_key)
select staged.identity_key
from (
    select coalesce(inchikey, source || ':' || accession) as identity_key, record_id
    from staged_record
    where described_source is null
) as staged
where not exists (select from mzdepot_store.identity where identity_key = staged.identity_key)
group by staged.identity_key
order by min(staged.record_id);

call mzdepot_internal.refresh_statistics('identity');

insert into mzdepot_store.record
select identity.compound_id, true, staged.*
from staged_record as staged
left join mzdepot_store.identity
    on identity.identity_key = coalesce(staged.inchikey, staged.source || ':' || staged.accession)
    and staged.described_source is null
-- Among millions of records, each would otherwise fetch a page of the accessions' indexes from disk.
-- Sorting a part at a time keeps the indexes of the ids local too.
order by staged.record_id / 500000, staged.accession;
