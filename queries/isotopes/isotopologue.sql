create type mzdepot.isotopologue as (
    peak integer,
    mz float8,
    intensity float8,
    monoisotopic_peak integer,
    substitution text,
    error_ppm float8
);

comment on type mzdepot.isotopologue is 'A row of isotopologues: a peak and its group.';
comment on column mzdepot.isotopologue.peak is 'The position of the peak, from 1.';
comment on column mzdepot.isotopologue.mz is 'As given.';
comment on column mzdepot.isotopologue.intensity is 'As given.';
comment on column mzdepot.isotopologue.monoisotopic_peak is 'The position of the first peak of its group. Null if it is in none.';
comment on column mzdepot.isotopologue.substitution is 'Its heavy atoms, such as [13C]1. Null for a monoisotopic peak.';
comment on column mzdepot.isotopologue.error_ppm is 'Measured minus expected m/z, relative to the expected.';
