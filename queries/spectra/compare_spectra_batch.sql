create or replace function mzdepot.compare_spectra_batch(
    spectra jsonb,
    other_spectra jsonb,
    score text default 'entropy',
    fragment_ppm float8 default null,
    fragment_mda float8 default null,
    mz_power float8 default null,
    intensity_power float8 default null,
    remove_precursor boolean default false,
    merge_mda float8 default null,
    noise_fraction float8 default null,
    min_score float8 default null
)
returns setof mzdepot.spectral_batch_match
language sql stable parallel safe
set jit = off
as $$
    with settings as materialized (
        select mzdepot_internal.make_spectrum_scoring(
            score, fragment_ppm, fragment_mda, mz_power, intensity_power, remove_precursor, merge_mda, noise_fraction
        ) as scoring
    ),

    own as materialized (
        select query, query_id, precursor_mz,
            mzdepot_internal.weighted_peaks(peaks.mz, peaks.intensity, precursor_mz, scoring) as peaks
        from settings, mzdepot_internal.read_spectra(spectra)
        cross join mzdepot_internal.checked_peaks('Spectrum ' || query, mz, intensity, precursor_mz, 'spectra') as peaks
    ),

    other as materialized (
        select query, query_id, precursor_mz,
            mzdepot_internal.weighted_peaks(peaks.mz, peaks.intensity, precursor_mz, scoring) as peaks
        from settings, mzdepot_internal.read_spectra(other_spectra, 'other_spectra')
        cross join mzdepot_internal.checked_peaks(
            'Other spectrum ' || query, mz, intensity, precursor_mz, 'other_spectra'
        ) as peaks
    )

    select own.query, own.query_id, other.query, other.query_id, match.*
    from settings, own, other
    cross join mzdepot_internal.match_spectra(
        own.peaks, other.peaks, own.precursor_mz, other.precursor_mz, scoring
    ) as match
    where min_score is null or match.score >= min_score
    order by own.query, other.query
$$;

comment on function mzdepot.compare_spectra_batch is
    'compare_spectra for every spectrum of one set against every spectrum of another. Each set is a JSON array as search_spectrum_batch takes it. min_score leaves out the pairs below it.';
