create or replace function mzdepot_internal.match_library_spectrum(
    query mzdepot_internal.peak_list,
    precursor_mz float8,
    spectrum_id bigint,
    search mzdepot_internal.spectrum_search,
    is_cleaning_stored boolean
)
returns mzdepot.spectral_match
language plpgsql stable parallel safe
as $$
declare
    scoring constant mzdepot_internal.spectrum_scoring := search.scoring;
    library_precursor_mz float8;
    mz float8[];
    intensity float8[];
    peaks mzdepot_internal.peak_list;
begin
    if is_cleaning_stored then
        select
            case scoring.score when 'entropy' then cleaned_mz else fragment_mz end,
            case scoring.score when 'entropy' then cleaned_weights else fragment_weights end
        into peaks
        from mzdepot_store.spectrum_index as indexed
        where indexed.spectrum_id = match_library_spectrum.spectrum_id;
    end if;
    if search.require_precursor_peak or not is_cleaning_stored then
        select indexed.precursor_mz, stored.mz, stored.intensity into library_precursor_mz, mz, intensity
        from mzdepot_store.spectrum as stored
        join mzdepot_store.spectrum_index as indexed using (spectrum_id)
        where stored.spectrum_id = match_library_spectrum.spectrum_id;
    end if;
    if search.require_precursor_peak
        and (mzdepot_internal.possible_pairs(array[precursor_mz], mz, 0, scoring.tolerance)).peaks = '{}'
    then
        return null;
    end if;
    if not is_cleaning_stored then
        peaks := mzdepot_internal.weighted_peaks(mz, intensity, library_precursor_mz, scoring);
    end if;
    return mzdepot_internal.match_spectra(query, peaks, precursor_mz, library_precursor_mz, scoring);
end
$$;

comment on function mzdepot_internal.match_library_spectrum is
    'Scores a weighted query against one library spectrum. Null if that lacks a precursor peak that is required.';
