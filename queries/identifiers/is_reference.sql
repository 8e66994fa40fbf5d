create or replace function mzdepot_internal.is_reference(sources text[])
returns boolean
language sql immutable parallel safe
as $$
    select sources && '{hmdb,kegg,lipidmaps,chebi}'
$$;

comment on function mzdepot_internal.is_reference is
    'Whether one of the sources is a curated database, whose word on a name or an id comes before a library''s.';
