create or replace view mzdepot.pathway as
select pathway_id, source, min(name collate "C") collate "default" as name, count(distinct accession) as member_count
from mzdepot_store.compound_pathway
group by source, pathway_id;

comment on view mzdepot.pathway is 'Pathways that hold at least one compound.';
comment on column mzdepot.pathway.pathway_id is 'A KEGG map such as map00260, or an SMPDB id.';
comment on column mzdepot.pathway.source is 'kegg or hmdb.';
comment on column mzdepot.pathway.name is 'Its title.';
comment on column mzdepot.pathway.member_count is 'How many of the source''s own records it holds.';
