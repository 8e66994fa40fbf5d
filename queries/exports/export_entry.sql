create type mzdepot.export_entry as (
    compound_id bigint,
    spectrum_ids bigint[],
    ion_ids bigint[]
);

comment on type mzdepot.export_entry is 'A row of export_selection: a compound, with what is exported of it.';
comment on column mzdepot.export_entry.compound_id is 'The compound.';
comment on column mzdepot.export_entry.spectrum_ids is 'Its chosen rows of spectrum.';
comment on column mzdepot.export_entry.ion_ids is 'Its chosen rows of ion.';
