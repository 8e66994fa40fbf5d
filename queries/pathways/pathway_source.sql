create or replace function mzdepot_internal.pathway_source(given text)
returns text
language sql immutable parallel safe
as $$
    select mzdepot_internal.choice('source', given, '{kegg,hmdb}')
$$;

comment on function mzdepot_internal.pathway_source is 'The source of pathways that was meant.';
