create or replace function mzdepot_internal.distinct_lookup(query text, database text)
returns table (
    place bigint,
    query text,
    compound_id bigint,
    name text,
    inchikey text,
    matched_by text,
    is_withdrawn boolean,
    is_ambiguous boolean
)
language sql stable rows 1
as $$
    select distinct on (compound_id)
        ordinality, found.query, compound_id, name, inchikey, matched_by, is_withdrawn, is_ambiguous
    from mzdepot.lookup(distinct_lookup.query, distinct_lookup.database) with ordinality as found
    order by compound_id, ordinality
$$;

comment on function mzdepot_internal.distinct_lookup is 'lookup with each compound once, however many ways lead to it.';
