create or replace function mzdepot_internal.identifier_hits(given text, named_database text)
returns setof mzdepot_internal.hit
language plpgsql stable parallel safe rows 2
set plan_cache_mode = force_generic_plan
set enable_seqscan = off
as $$
declare
    wanted text;
    spellings text[];
    is_bare_number boolean;
begin
    select * into wanted, spellings
    from mzdepot_internal.read_identifier(given, named_database);
    is_bare_number := wanted is null and spellings[1] ~ '^\d+$';

    return query
    with spelling as (
        select * from unnest(spellings) with ordinality as spelling (id, position)
    ),

    hit as (
        select
            record.compound_id,
            'accession' as matched_by,
            record.source as database,
            record.accession,
            case when record.is_current then 1 else 3 end as tier,
            spelling.position
        from spelling
        join mzdepot_store.record on upper(record.accession) = spelling.id collate "C"
        where record.compound_id is not null
            -- Of a withdrawn accession's versions, the last.
            and (record.is_current or not exists (
                select from mzdepot_store.record as later
                where upper(later.accession) = spelling.id collate "C"
                    and later.source = record.source
                    and (later.is_current or later.record_id > record.record_id)
            ))

        union all

        select
            xref.compound_id,
            case when xref.is_secondary then 'secondary_accession' else 'xref' end,
            xref.database,
            case when xref.is_secondary then xref.accession else xref.identifier end,
            case when xref.is_secondary then 2 else 4 end,
            spelling.position
        from spelling
        join mzdepot_store.xref on upper(xref.identifier) = spelling.id collate "C"

        union all

        select compound_id, 'compound_id', 'mzdepot', compound_id::text, 5, 1
        from mzdepot_store.compound
        where compound_id = substring(spellings[1] from '^\d{1,18}$')::bigint
    ),

    -- Own records come before cross-references. A bare number has a meaning in every database.
    ranked as (
        select
            *,
            rank() over (
                partition by case when is_bare_number then database end
                order by tier > 2, position, database like 'library:%', tier
            ) as place
        from hit
        where wanted is null
            or lower(database) = wanted
            -- An in-house accession may look like anything.
            or tier = 1 and named_database is null and upper(accession) = upper(given) and database like 'library:%'
    )

    select compound_id, matched_by, database::text, accession::text, tier = 3, is_bare_number
    from ranked
    where place = 1
    group by compound_id, matched_by, database, accession, tier
    order by tier, database <> 'pubchem', database, compound_id;
end
$$;

comment on function mzdepot_internal.identifier_hits is
    'The compounds that an accession, a cited id or a compound_id stands for.';
