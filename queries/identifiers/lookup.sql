create or replace function mzdepot.lookup(query text, database text default null)
returns setof mzdepot.lookup_hit
language sql stable rows 1
as $$
    select
        lookup.query,
        compound.compound_id,
        compound.name,
        compound.formula,
        compound.inchikey,
        compound.monoisotopic_mass,
        coalesce(hit.matched_by, 'unknown'),
        hit.database,
        hit.accession,
        hit.is_withdrawn or compound.is_withdrawn,
        coalesce(hit.is_guess or min(hit.compound_id) over () <> max(hit.compound_id) over (), false),
        case when hit.compound_id is null and lookup.database is null then mzdepot_internal.suggested_name(lookup.query) end
    from (select) as asked
    left join mzdepot_internal.resolve(lookup.query, lookup.database) with ordinality as hit on true
    left join lateral (
        select * from mzdepot_store.compound where compound_id = hit.compound_id offset 0
    ) as compound on true
    order by hit.ordinality
$$;

comment on function mzdepot.lookup is
    'The compounds that an id, InChI, InChIKey, first block or name stands for. matched_by says how; an unknown id gets one row marked unknown. accession is the primary id. A bare number is ambiguous unless database says what it is, such as pubchem or mzdepot.';
