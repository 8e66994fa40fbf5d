create type mzdepot.quality_score as (
    score float8,
    label text,
    intensity_score float8,
    noise_score float8,
    scans_score float8,
    coelution_score float8,
    crosstalk_score float8
);

comment on type mzdepot.quality_score is 'A row of spectrum_quality: how far a spectrum can be relied on.';
comment on column mzdepot.quality_score.score is 'The sum of the five scores, or 0 beside an unknown compound.';
comment on column mzdepot.quality_score.label is 'inadequate, acceptable or excellent.';
comment on column mzdepot.quality_score.intensity_score is 'From 0 to 1: the MS/MS intensity, for that MS signal.';
comment on column mzdepot.quality_score.noise_score is 'From 0 at 20% noise to 1 at 5%.';
comment on column mzdepot.quality_score.scans_score is 'From 0 at two scans to 1 at six, or with several samples.';
comment on column mzdepot.quality_score.coelution_score is '1 for none, 0.5 for a known compound, 0 for an unknown one.';
comment on column mzdepot.quality_score.crosstalk_score is '1 for none, 0.5 for soft, 0 for hard.';
