create or replace function mzdepot_internal.match_spectra(
    spectrum mzdepot_internal.peak_list,
    other mzdepot_internal.peak_list,
    precursor_mz float8,
    other_precursor_mz float8,
    scoring mzdepot_internal.spectrum_scoring
)
returns mzdepot.spectral_match
language plpgsql immutable parallel safe
as $$
declare
    pairs constant mzdepot_internal.peak_pairs :=
        mzdepot_internal.scored_pairs(spectrum, other, precursor_mz, other_precursor_mz, scoring);
    matched_peaks constant integer := cardinality(pairs.peaks);
    scores float8[];
begin
    if mzdepot_internal.is_entropy(scoring.score) then
        scores := mzdepot_internal.entropy_scores(spectrum.intensity, other.intensity, pairs.peaks, pairs.other_peaks);
    elsif scoring.score in ('neuclidean', 'navdist') then
        scores := mzdepot_internal.distance_scores(
            spectrum.intensity, other.intensity, pairs.peaks, pairs.other_peaks, scoring.score
        );
    elsif scoring.score = 'cmm' then
        scores := mzdepot_internal.cmm_scores(spectrum, other, pairs.peaks, pairs.other_peaks);
    else
        scores := mzdepot_internal.cosine_scores(
            spectrum.intensity, other.intensity, pairs.peaks, pairs.other_peaks, scoring.score
        );
    end if;
    return (scores[1], matched_peaks, scores[2], matched_peaks::float8 / greatest(cardinality(other.mz), 1));
end
$$;

comment on function mzdepot_internal.match_spectra is 'Scores two weighted spectra. Every search and comparison ends here.';
