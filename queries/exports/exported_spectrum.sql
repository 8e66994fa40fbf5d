create or replace view mzdepot_internal.exported_spectrum as
select
    spectrum_id, source, accession, precursor_mz, mode, adduct, ms_level, collision_energy,
    energy_level, instrument, instrument_type, rt, is_predicted as is_spectrum_predicted, licence,
    authors, splash, mz, intensity
from mzdepot.spectrum;

comment on view mzdepot_internal.exported_spectrum is
    'All that an export says of a spectrum. No column has the name of one of exported_compound.';
