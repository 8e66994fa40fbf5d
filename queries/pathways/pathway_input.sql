create type mzdepot.pathway_input as (
    query text,
    status text,
    compound_ids bigint[],
    names text[],
    matched_by text,
    suggestion text
);

comment on type mzdepot.pathway_input is 'A row of pathway_inputs: what an id stands for.';
comment on column mzdepot.pathway_input.query is 'The text as given.';
comment on column mzdepot.pathway_input.status is 'counted, no_pathway, unknown or ambiguous.';
comment on column mzdepot.pathway_input.compound_ids is 'The compounds that it may mean.';
comment on column mzdepot.pathway_input.names is 'Their names, in the same order.';
comment on column mzdepot.pathway_input.matched_by is 'As in lookup.';
comment on column mzdepot.pathway_input.suggestion is 'As in lookup. It is never counted.';
