create type mzdepot.mirror_peak as (
    side text,
    peak_mz float8,
    intensity_percent float8,
    is_matched boolean
);

comment on type mzdepot.mirror_peak is 'A row of mirror_peaks: a peak of a mirror plot.';
comment on column mzdepot.mirror_peak.side is 'query or library.';
comment on column mzdepot.mirror_peak.peak_mz is 'As given or published.';
comment on column mzdepot.mirror_peak.intensity_percent is 'Relative to the base peak of its side.';
comment on column mzdepot.mirror_peak.is_matched is 'The score pairs it with a peak of the other side.';
