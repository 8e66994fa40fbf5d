create or replace view mzdepot.pathway as
select
    pathway_id, split_part(source, ':', 1) as source, min(name collate "C") collate "default" as name,
    count(distinct accession) as member_count, species
from mzdepot_store.compound_pathway
left join mzdepot_internal.reactome_species using (source)
group by 2, pathway_id, species;

comment on view mzdepot.pathway is 'Pathways that hold at least one compound.';
comment on column mzdepot.pathway.pathway_id is 'A KEGG map such as map00260, a Reactome id, or an SMPDB id.';
comment on column mzdepot.pathway.source is 'kegg, reactome or hmdb.';
comment on column mzdepot.pathway.name is 'Its title.';
comment on column mzdepot.pathway.member_count is 'How many of the source''s own records it holds.';
comment on column mzdepot.pathway.species is 'Of a Reactome pathway, such as Homo sapiens.';
