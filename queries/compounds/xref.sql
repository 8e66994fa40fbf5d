create or replace view mzdepot.xref as
select compound_id, database, identifier, source, accession, is_contradicted
from mzdepot_store.xref
where not is_secondary;

comment on view mzdepot.xref is 'Ids in other databases that records cite. Compounds are never merged by them.';
comment on column mzdepot.xref.compound_id is 'The citing compound.';
comment on column mzdepot.xref.database is 'kegg, chebi, pubchem (a CID), pubchem_sid, cas, metlin and so on.';
comment on column mzdepot.xref.identifier is 'The cited id.';
comment on column mzdepot.xref.source is 'Source of the citing record.';
comment on column mzdepot.xref.accession is 'The citing record.';
comment on column mzdepot.xref.is_contradicted is 'The cited record is loaded, and has another skeleton.';
