delete from mzdepot_store.ei_index where spectrum_id in (select spectrum_id from reviewed_spectrum);

insert into mzdepot_store.ei_index
select spectrum_id, record.source, spectrum.is_predicted, spectrum.retention_index, binned.*
from reviewed_spectrum
join mzdepot_store.spectrum using (spectrum_id)
join mzdepot_store.record using (record_id)
cross join mzdepot_internal.unit_mass_peaks(spectrum.mz, spectrum.intensity) as binned
where record.is_current
    and coalesce(spectrum.ms_level, 1) = 1
    -- Many EI libraries do not say what they are. They have no precursor, and no negative ions.
    and (
        spectrum.instrument_type ~ '\mEI\M'
        or coalesce(spectrum.instrument_type !~* 'ESI|CI\M|APPI|MALDI|FAB|FD|FI\M|SI\M|LC', true)
            and spectrum.precursor_mz is null and spectrum.adduct is null and spectrum.polarity is distinct from 'negative'
    );

call mzdepot_internal.refresh_statistics('ei_index');
