create type mzdepot.translation as (
    query text,
    target_id text,
    basis text,
    stated_by text[],
    compound_id bigint,
    name text,
    inchikey text,
    matched_by text,
    is_withdrawn boolean,
    is_ambiguous boolean,
    suggestion text
);

comment on type mzdepot.translation is 'A row of translate_id: an id in the target database.';
comment on column mzdepot.translation.query is 'The text as given.';
comment on column mzdepot.translation.target_id is 'Null if the compound has none there.';
comment on column mzdepot.translation.basis is 'same_compound, xref or reverse_xref.';
comment on column mzdepot.translation.stated_by is 'The sources that say so.';
comment on column mzdepot.translation.compound_id is 'Null if the query is unknown.';
comment on column mzdepot.translation.name is 'As in compound.';
comment on column mzdepot.translation.inchikey is 'As in compound.';
comment on column mzdepot.translation.matched_by is 'How the query was read, such as accession, xref, inchikey or name; else unknown.';
comment on column mzdepot.translation.is_withdrawn is 'The id or its compound is no longer in the sources.';
comment on column mzdepot.translation.is_ambiguous is 'The query stands for several compounds, or is a bare number of no stated database.';
comment on column mzdepot.translation.suggestion is 'As in lookup. It is not translated.';
