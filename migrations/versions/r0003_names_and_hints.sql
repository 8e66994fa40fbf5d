drop index mzdepot_store.synonym_exact;

-- Folding ASCII serves readers until the names have been derived anew.
alter table mzdepot_store.synonym
    add column folded text collate "C" not null generated always as (lower(synonym collate "C")) stored;
alter table mzdepot_store.synonym alter column folded drop expression;

create index synonym_exact on mzdepot_store.synonym ((md5(folded)::uuid));
create index synonym_folded_trigram on mzdepot_store.synonym using gin (folded gin_trgm_ops)
where octet_length(folded) <> length(folded) or folded <> lower(synonym);

-- It takes the use of the schema too, which only the roles that may read the warehouse have.
grant references (compound_id) on mzdepot_store.identity to public;

alter table mzdepot_store.release add encoding text, add rt_unit text;
