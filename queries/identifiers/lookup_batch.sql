create or replace function mzdepot.lookup_batch(queries text[], database text default null)
returns table (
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
    is_ambiguous boolean
)
language sql stable
set jit = off
as $$
    select found.*
    from unnest(queries) as asked (query)
    cross join lateral mzdepot.lookup(asked.query, lookup_batch.database) as found
$$;

comment on function mzdepot.lookup_batch is 'lookup for a list, in its order.';
