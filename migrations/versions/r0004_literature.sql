alter table mzdepot_store.record add pubmed_count integer, add patent_count integer;

create index record_literature on mzdepot_store.record ("left"(inchikey, 14))
where is_current and pubmed_count is not null;
