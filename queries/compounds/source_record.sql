create or replace view mzdepot.source_record as
select
    source, accession, compound_id, name, synonyms, secondary_accessions, stated_formula,
    stated_mass, stated_inchikey, inchikey, inchi, smiles, formula, monoisotopic_mass, status,
    classes, abbreviation, biospecimens, is_predicted
from mzdepot_store.record
where is_current;

comment on view mzdepot.source_record is 'Each current record, with what its source stated.';
comment on column mzdepot.source_record.source is 'hmdb, kegg, lipidmaps, mine and so on; library:NAME for an in-house library.';
comment on column mzdepot.source_record.accession is 'Its id in that source.';
comment on column mzdepot.source_record.compound_id is 'The compound that it belongs to. Null if it only adds spectra to another source''s record.';
comment on column mzdepot.source_record.name is 'The source''s name for it.';
comment on column mzdepot.source_record.synonyms is 'The source''s other names.';
comment on column mzdepot.source_record.secondary_accessions is 'Earlier or merged ids in that source.';
comment on column mzdepot.source_record.stated_formula is 'The formula as stated.';
comment on column mzdepot.source_record.stated_mass is 'The monoisotopic mass as stated, in Da.';
comment on column mzdepot.source_record.stated_inchikey is 'The InChIKey as stated.';
comment on column mzdepot.source_record.inchikey is 'The key that it was merged by.';
comment on column mzdepot.source_record.inchi is 'Standard InChI, stated or computed from its drawing or SMILES.';
comment on column mzdepot.source_record.smiles is 'SMILES, stated or computed from its drawing.';
comment on column mzdepot.source_record.formula is 'Computed from its structure, else the stated one in Hill order.';
comment on column mzdepot.source_record.monoisotopic_mass is 'Computed from that formula, in Da.';
comment on column mzdepot.source_record.status is 'HMDB''s quantified, detected, expected or predicted.';
comment on column mzdepot.source_record.classes is 'The source''s classification, broadest first.';
comment on column mzdepot.source_record.abbreviation is 'The source''s lipid shorthand.';
comment on column mzdepot.source_record.biospecimens is 'Where the source has it.';
comment on column mzdepot.source_record.is_predicted is 'The record is a prediction.';
