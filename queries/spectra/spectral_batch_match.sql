create type mzdepot.spectral_batch_match as (
    query integer,
    query_id text,
    other_query integer,
    other_query_id text,
    score float8,
    matched_peaks integer,
    reverse_score float8,
    presence_ratio float8
);

comment on type mzdepot.spectral_batch_match is 'A row of compare_spectra_batch: how alike a spectrum of each set is.';
comment on column mzdepot.spectral_batch_match.query is 'The number of the spectrum, from 1 unless given.';
comment on column mzdepot.spectral_batch_match.query_id is 'The caller''s own id of the spectrum.';
comment on column mzdepot.spectral_batch_match.other_query is 'The number of the other spectrum.';
comment on column mzdepot.spectral_batch_match.other_query_id is 'The caller''s own id of the other spectrum.';
comment on column mzdepot.spectral_batch_match.score is 'From 0 to 1. Only the score cmm can exceed 1, outside a search.';
comment on column mzdepot.spectral_batch_match.matched_peaks is 'How many peaks were paired.';
comment on column mzdepot.spectral_batch_match.reverse_score is 'The score without the unmatched peaks of the first spectrum.';
comment on column mzdepot.spectral_batch_match.presence_ratio is 'The matched share of the other spectrum''s peaks.';
