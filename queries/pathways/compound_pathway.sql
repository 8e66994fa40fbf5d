create or replace view mzdepot.compound_pathway as
select compound_id, pathway_id, split_part(source, ':', 1) as source, accession, species
from mzdepot_store.compound_pathway
left join mzdepot_internal.reactome_species using (source);

comment on view mzdepot.compound_pathway is
    'The pathways of a compound''s own records, of KEGG records that it cites without contradiction, and of its charge forms in Reactome.';
comment on column mzdepot.compound_pathway.compound_id is 'The compound.';
comment on column mzdepot.compound_pathway.pathway_id is 'The pathway, together with source.';
comment on column mzdepot.compound_pathway.source is 'kegg, reactome or hmdb.';
comment on column mzdepot.compound_pathway.accession is 'The record that the source lists in the pathway.';
comment on column mzdepot.compound_pathway.species is 'Of a Reactome pathway, such as Homo sapiens.';
