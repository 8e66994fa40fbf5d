create type mzdepot.mz_batch_hit as (
    feature integer,
    feature_id text,
    mz float8,
    rt float8,
    adduct text,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    error_ppm float8,
    theoretical_mz float8,
    kind text,
    is_predicted boolean,
    is_salt boolean,
    hmdb_id text,
    kegg_id text,
    lipidmaps_id text
);

comment on type mzdepot.mz_batch_hit is 'A row of search_mz_batch: a feature, and a compound that fits it.';
comment on column mzdepot.mz_batch_hit.feature is 'The number of the feature, from 1 unless given.';
comment on column mzdepot.mz_batch_hit.feature_id is 'The caller''s own id.';
comment on column mzdepot.mz_batch_hit.mz is 'The value as given.';
comment on column mzdepot.mz_batch_hit.rt is 'In minutes, as given.';
comment on column mzdepot.mz_batch_hit.adduct is 'The adduct as which the compound fits.';
comment on column mzdepot.mz_batch_hit.compound_id is 'Null in the one row of a feature without candidates.';
comment on column mzdepot.mz_batch_hit.name is 'As in compound.';
comment on column mzdepot.mz_batch_hit.formula is 'As in compound.';
comment on column mzdepot.mz_batch_hit.inchikey is 'As in compound.';
comment on column mzdepot.mz_batch_hit.error_ppm is 'Measured minus theoretical m/z, relative to the theoretical.';
comment on column mzdepot.mz_batch_hit.theoretical_mz is 'Of the compound as this adduct.';
comment on column mzdepot.mz_batch_hit.kind is 'As in compound.';
comment on column mzdepot.mz_batch_hit.is_predicted is 'As in compound.';
comment on column mzdepot.mz_batch_hit.is_salt is 'As in compound.';
comment on column mzdepot.mz_batch_hit.hmdb_id is 'As in compound.';
comment on column mzdepot.mz_batch_hit.kegg_id is 'As in compound.';
comment on column mzdepot.mz_batch_hit.lipidmaps_id is 'As in compound.';
