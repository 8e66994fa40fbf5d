create type mzdepot_internal.feature_spectra as (
    spectra jsonb,
    precursor_ppm float8,
    precursor_mda float8,
    rt_tolerance float8,
    fragment_ppm float8,
    fragment_mda float8,
    min_score float8,
    min_matched_peaks integer,
    spectrum_types text[]
);

comment on type mzdepot_internal.feature_spectra is
    'The MS/MS spectra that come with a feature table, and the settings for tying and searching them.';
