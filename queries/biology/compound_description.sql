create or replace view mzdepot.compound_description as
select
    compound_id,
    entry ->> 0 as description,
    accession
from mzdepot_internal.biology_entry
where section = 'descriptions';

comment on view mzdepot.compound_description is 'HMDB''s account of a compound.';
comment on column mzdepot.compound_description.compound_id is 'The compound.';
comment on column mzdepot.compound_description.description is 'The text.';
comment on column mzdepot.compound_description.accession is 'The HMDB record that says so.';
