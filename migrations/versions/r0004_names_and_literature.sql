-- Filled when the compounds are derived anew, which the upgrade does next.
alter table mzdepot_store.synonym add column name_key text collate "C";
create index synonym_name_key on mzdepot_store.synonym (name_key) where name_key is not null;

alter table mzdepot_store.record add pubmed_count integer, add patent_count integer;

create index record_literature on mzdepot_store.record ("left"(inchikey, 14))
where is_current and pubmed_count is not null;
