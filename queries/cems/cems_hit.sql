create type mzdepot.cems_hit as (
    feature integer,
    feature_id text,
    mz float8,
    rmt float8,
    mobility float8,
    matched_by text,
    adduct text,
    fragment_name text,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    error_ppm float8,
    theoretical_mz float8,
    error_percent float8,
    library_rmt float8,
    library_mobility float8,
    library_migration_time float8,
    library text,
    accession text,
    method text,
    buffer text,
    reference text,
    migration_id bigint
);

comment on type mzdepot.cems_hit is 'A row of search_cems: a feature, and a CE-MS standard that fits it.';
comment on column mzdepot.cems_hit.feature is 'The number of the feature, from 1 unless given.';
comment on column mzdepot.cems_hit.feature_id is 'The caller''s own id.';
comment on column mzdepot.cems_hit.mz is 'The value as given.';
comment on column mzdepot.cems_hit.rmt is 'The feature''s, as given or from its migration time.';
comment on column mzdepot.cems_hit.mobility is 'The feature''s, as given or from its migration time, in mm2/(kV min).';
comment on column mzdepot.cems_hit.matched_by is 'compound, stated_mz or fragment. Null in the one row of a feature without a hit.';
comment on column mzdepot.cems_hit.adduct is 'The adduct as which the compound fits.';
comment on column mzdepot.cems_hit.fragment_name is 'The library''s name for the fragment that fits.';
comment on column mzdepot.cems_hit.compound_id is 'As in migration.';
comment on column mzdepot.cems_hit.name is 'As in migration.';
comment on column mzdepot.cems_hit.formula is 'As in migration.';
comment on column mzdepot.cems_hit.inchikey is 'As in migration.';
comment on column mzdepot.cems_hit.error_ppm is 'Measured minus theoretical m/z, relative to the theoretical.';
comment on column mzdepot.cems_hit.theoretical_mz is 'Of the compound as this adduct, or else as the library states it.';
comment on column mzdepot.cems_hit.error_percent is 'The feature''s rmt or mobility minus the library''s, relative to the library''s.';
comment on column mzdepot.cems_hit.library_rmt is 'As rmt in migration.';
comment on column mzdepot.cems_hit.library_mobility is 'As mobility in migration.';
comment on column mzdepot.cems_hit.library_migration_time is 'As migration_time in migration.';
comment on column mzdepot.cems_hit.library is 'As in migration.';
comment on column mzdepot.cems_hit.accession is 'As in migration.';
comment on column mzdepot.cems_hit.method is 'As in migration.';
comment on column mzdepot.cems_hit.buffer is 'As in migration.';
comment on column mzdepot.cems_hit.reference is 'As in migration.';
comment on column mzdepot.cems_hit.migration_id is 'The row of migration that fits.';
