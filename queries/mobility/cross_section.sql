create or replace view mzdepot.cross_section as
select owner.compound_id, owner.source, owner.accession, stated.adduct, stated.gas, stated.ccs, stated.is_predicted
from mzdepot_internal.owned_record as owner
join mzdepot_store.cross_section as stated using (record_id);

comment on view mzdepot.cross_section is 'Each collision cross section (CCS) that a current record states.';
comment on column mzdepot.cross_section.compound_id is 'Null while the record that it describes is not loaded.';
comment on column mzdepot.cross_section.source is 'library:NAME, pubchemlite, or a source of spectra.';
comment on column mzdepot.cross_section.accession is 'The id of its record in that source.';
comment on column mzdepot.cross_section.adduct is 'The ion, by its canonical name.';
comment on column mzdepot.cross_section.gas is 'N2 or He.';
comment on column mzdepot.cross_section.ccs is 'In Å².';
comment on column mzdepot.cross_section.is_predicted is 'The value was computed, not measured.';
