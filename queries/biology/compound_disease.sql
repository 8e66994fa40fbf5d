create or replace view mzdepot.compound_disease as
select
    compound_id,
    entry ->> 0 as disease,
    nullif(entry ->> 1, '') as omim_id,
    array(select jsonb_array_elements_text(entry -> 2)) as citations,
    accession
from mzdepot_internal.biology_entry
where section = 'diseases';

comment on view mzdepot.compound_disease is 'The diseases that HMDB links to a compound.';
comment on column mzdepot.compound_disease.compound_id is 'The compound.';
comment on column mzdepot.compound_disease.disease is 'Its name.';
comment on column mzdepot.compound_disease.omim_id is 'Its number in OMIM.';
comment on column mzdepot.compound_disease.citations is 'Each is a PubMed id, as PMID:123, or else a text.';
comment on column mzdepot.compound_disease.accession is 'The HMDB record that says so.';
