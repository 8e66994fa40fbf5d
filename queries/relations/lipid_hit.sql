create type mzdepot.lipid_hit as (
    query text,
    lipid_species text,
    lipid_key text,
    compound_id bigint,
    name text,
    formula text,
    monoisotopic_mass float8,
    inchikey text,
    fits_shorthand boolean,
    hmdb_id text,
    lipidmaps_id text
);

comment on type mzdepot.lipid_hit is 'A row of search_lipid: a lipid that shorthand covers.';
comment on column mzdepot.lipid_hit.query is 'The text as given.';
comment on column mzdepot.lipid_hit.lipid_species is 'The sum composition of the query. Null if it is no shorthand.';
comment on column mzdepot.lipid_hit.lipid_key is 'The query in its canonical spelling.';
comment on column mzdepot.lipid_hit.compound_id is 'Null in the one row of a query without a match.';
comment on column mzdepot.lipid_hit.name is 'As in compound.';
comment on column mzdepot.lipid_hit.formula is 'As in compound.';
comment on column mzdepot.lipid_hit.monoisotopic_mass is 'As in compound.';
comment on column mzdepot.lipid_hit.inchikey is 'As in compound.';
comment on column mzdepot.lipid_hit.fits_shorthand is 'False for an isomer that only shares the sum composition.';
comment on column mzdepot.lipid_hit.hmdb_id is 'As in compound.';
comment on column mzdepot.lipid_hit.lipidmaps_id is 'As in compound.';
