create or replace view mzdepot.literature as
select left(inchikey, 14) as skeleton, max(pubmed_count) as pubmed_count, max(patent_count) as patent_count
from mzdepot_store.record
where is_current and pubmed_count is not null and inchikey is not null
group by 1;

comment on view mzdepot.literature is 'How much is written about a skeleton, by PubChemLite. It holds for every compound of that skeleton.';
comment on column mzdepot.literature.skeleton is 'The first block of an InChIKey. Join on left(inchikey, 14).';
comment on column mzdepot.literature.pubmed_count is 'Articles in PubMed, summed over its salts and stereoisomers.';
comment on column mzdepot.literature.patent_count is 'Patents, summed likewise.';
