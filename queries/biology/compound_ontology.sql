create or replace view mzdepot.compound_ontology as
select
    compound_id,
    entry ->> -1 as term,
    array(select jsonb_array_elements_text(entry)) as path,
    accession
from mzdepot_internal.biology_entry
where section = 'ontology';

comment on view mzdepot.compound_ontology is 'The terms of HMDB''s ontology that apply to a compound: its sources, roles, processes and effects.';
comment on column mzdepot.compound_ontology.compound_id is 'The compound.';
comment on column mzdepot.compound_ontology.term is 'Such as Food.';
comment on column mzdepot.compound_ontology.path is 'The terms from the root down to this one.';
comment on column mzdepot.compound_ontology.accession is 'The HMDB record that says so.';
