create type mzdepot.lookup_hit as (
    query text,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    monoisotopic_mass float8,
    matched_by text,
    database text,
    accession text,
    is_withdrawn boolean,
    is_ambiguous boolean,
    suggestion text
);

comment on type mzdepot.lookup_hit is 'A row of lookup and lookup_batch: a compound that an id or name stands for.';
comment on column mzdepot.lookup_hit.query is 'The text as given.';
comment on column mzdepot.lookup_hit.compound_id is 'Null if the query is unknown.';
comment on column mzdepot.lookup_hit.name is 'As in compound.';
comment on column mzdepot.lookup_hit.formula is 'As in compound.';
comment on column mzdepot.lookup_hit.inchikey is 'As in compound.';
comment on column mzdepot.lookup_hit.monoisotopic_mass is 'As in compound.';
comment on column mzdepot.lookup_hit.matched_by is 'How the query was read, such as accession, xref, inchikey, name or name_variant; else unknown.';
comment on column mzdepot.lookup_hit.database is 'The database of the id that matched.';
comment on column mzdepot.lookup_hit.accession is 'The primary id in that database.';
comment on column mzdepot.lookup_hit.is_withdrawn is 'The id or its compound is no longer in the sources.';
comment on column mzdepot.lookup_hit.is_ambiguous is 'The query stands for several compounds, or is a bare number of no stated database.';
comment on column mzdepot.lookup_hit.suggestion is 'For an unknown query, a known name that is nearly the same. It may be another compound''s.';
