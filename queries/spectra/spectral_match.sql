create type mzdepot.spectral_match as (
    score float8,
    matched_peaks integer,
    reverse_score float8,
    presence_ratio float8
);

comment on type mzdepot.spectral_match is 'A row of compare_spectra: how alike two spectra are.';
comment on column mzdepot.spectral_match.score is 'From 0 to 1. Only the score cmm can exceed 1, outside a search.';
comment on column mzdepot.spectral_match.matched_peaks is 'How many peaks were paired.';
comment on column mzdepot.spectral_match.reverse_score is 'The score without the unmatched peaks of the first spectrum.';
comment on column mzdepot.spectral_match.presence_ratio is 'The matched share of the other spectrum''s peaks.';
