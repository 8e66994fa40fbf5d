create or replace view mzdepot.spectrum as
select
    spectrum.spectrum_id,
    owner.compound_id,
    owner.source,
    owner.accession,
    spectrum.precursor_mz,
    indexed.precursor_mz as search_precursor_mz,
    spectrum.polarity as mode,
    spectrum.adduct,
    spectrum.ms_level,
    spectrum.collision_energy,
    spectrum.energy_level,
    spectrum.instrument,
    spectrum.instrument_type,
    spectrum.rt,
    spectrum.is_predicted,
    spectrum.licence,
    spectrum.authors,
    spectrum.splash,
    cardinality(spectrum.mz) as peak_count,
    spectrum.mz,
    spectrum.intensity,
    spectrum.retention_index,
    spectrum.derivative
from mzdepot_internal.owned_record as owner
join mzdepot_store.spectrum using (record_id)
left join mzdepot_store.spectrum_index as indexed using (spectrum_id);

comment on view mzdepot.spectrum is 'Each current library spectrum, with its peaks as published.';
comment on column mzdepot.spectrum.spectrum_id is 'Stays the same while its record does not change.';
comment on column mzdepot.spectrum.compound_id is 'Null while the record that it describes is not loaded; it is not searched then.';
comment on column mzdepot.spectrum.source is 'massbank, mona, hmdb-spectra and so on; library:NAME for an in-house library.';
comment on column mzdepot.spectrum.accession is 'The id of its record in that source.';
comment on column mzdepot.spectrum.precursor_mz is 'The precursor m/z as stated.';
comment on column mzdepot.spectrum.search_precursor_mz is 'The precursor m/z that searches use: as stated, else from the compound and the adduct or mode.';
comment on column mzdepot.spectrum.mode is 'positive or negative: as stated, else from the adduct or the charge.';
comment on column mzdepot.spectrum.adduct is 'The precursor ion by its canonical name, or as stated if that cannot be read.';
comment on column mzdepot.spectrum.ms_level is 'As stated, else 1 for electron ionisation. Only the EI search takes spectra of level 1.';
comment on column mzdepot.spectrum.collision_energy is 'As the source words it.';
comment on column mzdepot.spectrum.energy_level is 'low, medium or high.';
comment on column mzdepot.spectrum.instrument is 'The instrument as stated.';
comment on column mzdepot.spectrum.instrument_type is 'The kind of instrument as stated, such as LC-ESI-QTOF.';
comment on column mzdepot.spectrum.rt is 'The retention time in minutes.';
comment on column mzdepot.spectrum.is_predicted is 'The spectrum was computed, not measured.';
comment on column mzdepot.spectrum.licence is 'The licence of this spectrum.';
comment on column mzdepot.spectrum.authors is 'Whom to credit.';
comment on column mzdepot.spectrum.splash is 'The SPLASH as stated.';
comment on column mzdepot.spectrum.peak_count is 'The number of peaks.';
comment on column mzdepot.spectrum.mz is 'The m/z of the peaks, rising.';
comment on column mzdepot.spectrum.intensity is 'Their intensities, unscaled.';
comment on column mzdepot.spectrum.retention_index is 'As stated. It holds for the library''s own column.';
comment on column mzdepot.spectrum.derivative is 'What was made of the compound for GC-MS, such as 3 TMS.';
