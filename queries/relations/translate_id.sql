create or replace function mzdepot.translate_id(query text, target text, database text default null)
returns setof mzdepot.translation
language sql stable rows 1
as $$
    select
        translate_id.query, other.target_id, other.basis, other.stated_by, found.compound_id, found.name,
        found.inchikey, found.matched_by, found.is_withdrawn, found.is_ambiguous,
        case when found.compound_id is null and database is null then mzdepot_internal.suggested_name(translate_id.query) end
    from mzdepot_internal.target_database(target) as target_database
    cross join mzdepot_internal.distinct_lookup(translate_id.query, database) as found
    left join mzdepot_internal.ids_in_database(found.compound_id, target_database) with ordinality as other on true
    order by found.place, other.ordinality
$$;

comment on function mzdepot.translate_id is
    'The ids in the target database for any id, InChIKey or name; one row without target_id if there is none. basis: same_compound (a record of the same InChIKey), else xref (the compound cites the id), else reverse_xref (that record cites the compound). Contradicted citations are never used. matched_by and is_ambiguous are those of lookup.';
