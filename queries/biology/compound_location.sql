create or replace view mzdepot.compound_location as
select
    compound_id,
    entry ->> 0 as kind,
    entry ->> 1 as location,
    accession
from mzdepot_internal.biology_entry
where section = 'locations';

comment on view mzdepot.compound_location is 'The tissues and parts of the cell in which HMDB has a compound. Body fluids are in compound.biospecimens.';
comment on column mzdepot.compound_location.compound_id is 'The compound.';
comment on column mzdepot.compound_location.kind is 'tissue or cell.';
comment on column mzdepot.compound_location.location is 'Such as Liver or Mitochondria.';
comment on column mzdepot.compound_location.accession is 'The HMDB record that says so.';
