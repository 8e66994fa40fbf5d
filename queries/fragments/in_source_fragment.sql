create type mzdepot.in_source_fragment as (
    feature integer,
    feature_id text,
    mz float8,
    rt float8,
    rt_group integer,
    fragment_adduct text,
    sought_mz float8,
    parent_feature integer,
    parent_feature_id text,
    parent_mz float8,
    parent_rt float8,
    parent_adduct text,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    error_ppm float8,
    spectrum_id bigint,
    is_spectrum_predicted boolean,
    peak_mz float8,
    peak_error_mda float8,
    peak_intensity_percent float8
);

comment on type mzdepot.in_source_fragment is
    'A row of search_in_source_fragments: a feature, and a compound that it may be a fragment of.';
comment on column mzdepot.in_source_fragment.feature is 'The feature that may be a fragment: its number, from 1 unless given.';
comment on column mzdepot.in_source_fragment.feature_id is 'The caller''s own id of it.';
comment on column mzdepot.in_source_fragment.mz is 'Its value as given.';
comment on column mzdepot.in_source_fragment.rt is 'In minutes.';
comment on column mzdepot.in_source_fragment.rt_group is 'Shared with the parent, and numbered as in annotate.';
comment on column mzdepot.in_source_fragment.fragment_adduct is 'The adduct that the fragment would be.';
comment on column mzdepot.in_source_fragment.sought_mz is 'The fragment as [M+H]+ or [M-H]-, which is sought in the library.';
comment on column mzdepot.in_source_fragment.parent_feature is 'The number of the heavier feature that it may come from.';
comment on column mzdepot.in_source_fragment.parent_feature_id is 'The caller''s own id of the parent.';
comment on column mzdepot.in_source_fragment.parent_mz is 'The parent''s value as given.';
comment on column mzdepot.in_source_fragment.parent_rt is 'In minutes.';
comment on column mzdepot.in_source_fragment.parent_adduct is 'The adduct as which the compound fits the parent.';
comment on column mzdepot.in_source_fragment.compound_id is 'The compound that the parent would be.';
comment on column mzdepot.in_source_fragment.name is 'As in compound.';
comment on column mzdepot.in_source_fragment.formula is 'As in compound.';
comment on column mzdepot.in_source_fragment.inchikey is 'As in compound.';
comment on column mzdepot.in_source_fragment.error_ppm is 'The parent''s measured minus theoretical m/z, relative to the theoretical.';
comment on column mzdepot.in_source_fragment.spectrum_id is 'The library spectrum with the peak: of the compound or of a stereo form of it.';
comment on column mzdepot.in_source_fragment.is_spectrum_predicted is 'That spectrum was computed, and no measured one has the peak.';
comment on column mzdepot.in_source_fragment.peak_mz is 'The m/z of the library''s peak.';
comment on column mzdepot.in_source_fragment.peak_error_mda is 'sought_mz minus peak_mz.';
comment on column mzdepot.in_source_fragment.peak_intensity_percent is 'The peak''s intensity, relative to the base peak of its spectrum.';
