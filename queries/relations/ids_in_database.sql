create or replace function mzdepot_internal.ids_in_database(compound_id bigint, target text)
returns table (target_id text, basis text, stated_by text[])
language sql stable parallel safe rows 1
set enable_seqscan = off
as $$
    with own as materialized (
        select source, accession
        from mzdepot_store.record
        where record.compound_id = ids_in_database.compound_id and is_current
    ),

    stated as (
        select accession as target_id, 1 as tier, source from own where source = target

        union all

        select inchikey, 1, unnest(sources)
        from mzdepot_store.compound
        where compound.compound_id = ids_in_database.compound_id and target = 'inchikey' and inchikey is not null

        union all

        select identifier, 2, source
        from mzdepot_store.xref
        where xref.compound_id = ids_in_database.compound_id
            and database = target and not is_secondary and not is_contradicted

        union all

        -- KEGG does not cite HMDB, but HMDB cites KEGG.
        select xref.accession, 3, xref.source
        from own
        join mzdepot_store.xref on upper(xref.identifier) = upper(own.accession) and xref.database = own.source
        where xref.source = target and not is_secondary and not is_contradicted
    )

    select
        target_id::text,
        (array['same_compound', 'xref', 'reverse_xref'])[tier],
        array_agg(distinct source::text order by source::text)
    from (select *, min(tier) over () as best_tier from stated) as ranked
    where tier = best_tier
    group by target_id, tier
    order by target_id
$$;

comment on function mzdepot_internal.ids_in_database is
    'A compound''s own records in a database; else the ids that it cites; else the records there that cite it.';
