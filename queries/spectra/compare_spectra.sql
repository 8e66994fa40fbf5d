create or replace function mzdepot.compare_spectra(
    mz float8[],
    intensity float8[],
    other_mz float8[],
    other_intensity float8[],
    precursor_mz float8 default null,
    other_precursor_mz float8 default null,
    score text default 'entropy',
    fragment_ppm float8 default null,
    fragment_mda float8 default null,
    mz_power float8 default null,
    intensity_power float8 default null,
    remove_precursor boolean default false,
    merge_mda float8 default null,
    noise_fraction float8 default null
)
returns setof mzdepot.spectral_match
language sql immutable parallel safe rows 1
as $$
    select match.*
    from mzdepot_internal.make_spectrum_scoring(
        score, fragment_ppm, fragment_mda, mz_power, intensity_power, remove_precursor, merge_mda, noise_fraction
    ) as scoring
    cross join mzdepot_internal.checked_peaks('The first spectrum', mz, intensity, precursor_mz) as own
    cross join mzdepot_internal.checked_peaks(
        'The other spectrum', other_mz, other_intensity, other_precursor_mz, 'other_%s'
    ) as other
    cross join mzdepot_internal.match_spectra(
        mzdepot_internal.weighted_peaks(own.mz, own.intensity, precursor_mz, scoring),
        mzdepot_internal.weighted_peaks(other.mz, other.intensity, other_precursor_mz, scoring),
        precursor_mz,
        other_precursor_mz,
        scoring
    ) as match
$$;

comment on function mzdepot.compare_spectra is
    'Scores a spectrum against another. score: entropy, fragment_entropy, unweighted_entropy, cosine, modified_cosine, gnps, ndotproduct, neuclidean, navdist, nspectraangle or cmm. The tolerance is 20 mDa unless given; ppm and mDa add up. Without both precursors, modified_cosine and gnps pair no shifted peaks. The entropy scores merge peaks within merge_mda (twice the tolerance) and drop those below noise_fraction (0.01) of the base peak.';
