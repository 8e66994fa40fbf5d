create or replace view mzdepot.compound_protein as
select
    compound_id,
    nullif(entry ->> 1, '') as protein,
    nullif(entry ->> 3, '') as gene,
    nullif(entry ->> 2, '') as uniprot_id,
    nullif(entry ->> 0, '') as protein_accession,
    nullif(entry ->> 4, '') as protein_type,
    accession
from mzdepot_internal.biology_entry
where section = 'proteins';

comment on view mzdepot.compound_protein is 'The enzymes, transporters and other proteins that HMDB links to a compound.';
comment on column mzdepot.compound_protein.compound_id is 'The compound.';
comment on column mzdepot.compound_protein.protein is 'Its name.';
comment on column mzdepot.compound_protein.gene is 'The gene''s symbol.';
comment on column mzdepot.compound_protein.uniprot_id is 'Such as P09622.';
comment on column mzdepot.compound_protein.protein_accession is 'HMDB''s id of the protein.';
comment on column mzdepot.compound_protein.protein_type is 'Such as Enzyme or Transporter.';
comment on column mzdepot.compound_protein.accession is 'The HMDB record that says so.';
