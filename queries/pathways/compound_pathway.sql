create or replace view mzdepot.compound_pathway as
select compound_id, pathway_id, source, accession
from mzdepot_store.compound_pathway;

comment on view mzdepot.compound_pathway is
    'The pathways of a compound''s own records, and of KEGG records that it cites without contradiction.';
comment on column mzdepot.compound_pathway.compound_id is 'The compound.';
comment on column mzdepot.compound_pathway.pathway_id is 'The pathway, together with source.';
comment on column mzdepot.compound_pathway.source is 'kegg or hmdb.';
comment on column mzdepot.compound_pathway.accession is 'The record that the source lists in the pathway.';
