create or replace function mzdepot.lookup_batch(queries text[], database text default null)
returns setof mzdepot.lookup_hit
language sql stable
set jit = off
as $$
    select found.*
    from unnest(queries) as asked (query)
    cross join lateral mzdepot.lookup(asked.query, lookup_batch.database) as found
$$;

comment on function mzdepot.lookup_batch is 'lookup for a list, in its order.';
