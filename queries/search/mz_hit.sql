create type mzdepot.mz_hit as (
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

comment on type mzdepot.mz_hit is 'A row of search_mz: a compound that fits an m/z.';
comment on column mzdepot.mz_hit.adduct is 'The adduct as which the compound fits.';
comment on column mzdepot.mz_hit.compound_id is 'The compound.';
comment on column mzdepot.mz_hit.name is 'As in compound.';
comment on column mzdepot.mz_hit.formula is 'As in compound.';
comment on column mzdepot.mz_hit.inchikey is 'As in compound.';
comment on column mzdepot.mz_hit.error_ppm is 'Measured minus theoretical m/z, relative to the theoretical.';
comment on column mzdepot.mz_hit.theoretical_mz is 'Of the compound as this adduct.';
comment on column mzdepot.mz_hit.kind is 'As in compound.';
comment on column mzdepot.mz_hit.is_predicted is 'As in compound.';
comment on column mzdepot.mz_hit.is_salt is 'As in compound.';
comment on column mzdepot.mz_hit.hmdb_id is 'As in compound.';
comment on column mzdepot.mz_hit.kegg_id is 'As in compound.';
comment on column mzdepot.mz_hit.lipidmaps_id is 'As in compound.';
