create or replace view mzdepot.compound_reference as
select
    compound_id,
    nullif(entry ->> 0, '') as reference,
    nullif(entry ->> 1, '') as pubmed_id,
    accession
from mzdepot_internal.biology_entry
where section = 'references';

comment on view mzdepot.compound_reference is 'The literature that HMDB cites for a compound as a whole, and for its synthesis.';
comment on column mzdepot.compound_reference.compound_id is 'The compound.';
comment on column mzdepot.compound_reference.reference is 'The citation.';
comment on column mzdepot.compound_reference.pubmed_id is 'Its number in PubMed.';
comment on column mzdepot.compound_reference.accession is 'The HMDB record that says so.';
