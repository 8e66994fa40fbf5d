create type mzdepot.peak_pair as (
    peak integer,
    other_peak integer,
    peak_mz float8,
    other_peak_mz float8
);

comment on type mzdepot.peak_pair is 'A row of join_peaks: two peaks that are paired, or one without a partner.';
comment on column mzdepot.peak_pair.peak is 'The position in the first list, from 1.';
comment on column mzdepot.peak_pair.other_peak is 'The position in the other list, from 1.';
comment on column mzdepot.peak_pair.peak_mz is 'The m/z in the first list.';
comment on column mzdepot.peak_pair.other_peak_mz is 'The m/z in the other list.';
