create type mzdepot.spectrum_tie as (
    query integer,
    query_id text,
    precursor_mz float8,
    feature integer,
    tied_by text,
    is_id_contradicted boolean,
    note text
);

comment on type mzdepot.spectrum_tie is 'A row of tie_spectra: a spectrum and its feature.';
comment on column mzdepot.spectrum_tie.query is 'The number of the spectrum, from 1 unless given.';
comment on column mzdepot.spectrum_tie.query_id is 'Its feature_id, or else its query_id.';
comment on column mzdepot.spectrum_tie.precursor_mz is 'As the spectrum states it.';
comment on column mzdepot.spectrum_tie.feature is 'The number of the feature. Null if there is none.';
comment on column mzdepot.spectrum_tie.tied_by is 'id, m/z and RT, or m/z alone.';
comment on column mzdepot.spectrum_tie.is_id_contradicted is 'The feature that it names has another m/z, so the id was not used.';
comment on column mzdepot.spectrum_tie.note is 'Why the spectrum has no feature.';
