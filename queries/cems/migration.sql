create or replace view mzdepot.migration as
select
    migration.migration_id, standard.source, standard.library, standard.accession, standard.compound_id,
    standard.name, standard.formula, standard.inchikey, migration.mz, migration.rmt, migration.reference,
    migration.mobility, migration.migration_time, migration.method, migration.buffer, migration.temperature_c,
    migration.polarity, migration.mode, migration.source_voltage_v
from mzdepot_store.migration
join mzdepot_internal.standard using (record_id);

comment on view mzdepot.migration is 'How each current standard moves in capillary electrophoresis, under one set of conditions.';
comment on column mzdepot.migration.migration_id is 'Stays the same until the standard''s record changes.';
comment on column mzdepot.migration.source is 'library:NAME.';
comment on column mzdepot.migration.library is 'The source without its prefix library:.';
comment on column mzdepot.migration.accession is 'The standard''s id in its library.';
comment on column mzdepot.migration.compound_id is 'Null if the standard only cites a record that is not loaded.';
comment on column mzdepot.migration.name is 'The library''s name for it, else the compound''s.';
comment on column mzdepot.migration.formula is 'The compound''s formula.';
comment on column mzdepot.migration.inchikey is 'The compound''s InChIKey.';
comment on column mzdepot.migration.mz is 'As stated. Searches use it only for a standard with no mass.';
comment on column mzdepot.migration.rmt is 'Its migration time divided by that of the reference.';
comment on column mzdepot.migration.reference is 'The compound that the RMT is relative to.';
comment on column mzdepot.migration.mobility is 'Effective mobility, in mm2/(kV min).';
comment on column mzdepot.migration.migration_time is 'In minutes.';
comment on column mzdepot.migration.method is 'The laboratory''s label for the conditions.';
comment on column mzdepot.migration.buffer is 'The background electrolyte.';
comment on column mzdepot.migration.temperature_c is 'Of the capillary, in degrees Celsius.';
comment on column mzdepot.migration.polarity is 'Of the separation: direct or reverse.';
comment on column mzdepot.migration.mode is 'The ion mode: positive or negative.';
comment on column mzdepot.migration.source_voltage_v is 'The ion source voltage that its fragments were seen at.';
