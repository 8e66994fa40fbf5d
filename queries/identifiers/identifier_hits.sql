create or replace function mzdepot_internal.identifier_hits(given text, named_database text)
returns setof mzdepot_internal.hit
language plpgsql stable parallel safe rows 2
set plan_cache_mode = force_generic_plan
set enable_seqscan = off
as $$
declare
    -- Their ids are words, such as Glycine or GLY, which must not pass for ids where a name is meant.
    wordy_databases constant text[] := '{wikipedia,biocyc,vmh,pdb,bigg}';
    wanted text;
    spellings text[];
    is_bare_number boolean;
begin
    select * into wanted, spellings
    from mzdepot_internal.read_identifier(given, named_database);
    -- A library's accession may look like another database's id.
    if named_database like 'library:%' then
        wanted := lower(named_database collate "C");
    end if;
    is_bare_number := wanted is null and spellings[1] ~ '^[0-9]+$';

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
            spelling.position,
            record.source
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
            spelling.position,
            xref.source
        from spelling
        join mzdepot_store.xref on upper(xref.identifier) = spelling.id collate "C"
        where xref.database <> all(wordy_databases) or wanted is not null

        union all

        select compound_id, 'compound_id', 'mzdepot', compound_id::text, 5, 1, null
        from mzdepot_store.compound
        where compound_id = substring(spellings[1] from '^[0-9]{1,18}$')::bigint
    ),

    -- Own records come before cross-references. A bare number has a meaning in every database.
    -- A library may take anything for an accession, so its own are ranked apart and displace nothing.
    ranked as (
        select
            *,
            rank() over (
                partition by is_in_house, case when is_bare_number then database end
                order by tier > 2, position, tier
            ) as place,
            bool_or(tier <= 2 and not is_in_house) over () as has_public_record
        from (select *, split_part(database, ':', 1) in ('library', 'compdb') as is_in_house from hit) as hit
        where wanted is null
            or lower(database) = wanted
            or is_in_house and tier = 1 and named_database is null and upper(accession) = upper(given collate "C")
    )

    select
        compound_id, matched_by, database::text, accession::text, tier = 3, is_bare_number,
        bool_or(source is null or mzdepot_internal.is_reference(array[source])) as is_reference
    from ranked
    where place = 1 and (is_bare_number or not (is_in_house and has_public_record))
    group by compound_id, matched_by, database, accession, tier, is_in_house
    order by is_in_house, tier, is_reference desc, database <> 'pubchem', database, compound_id, accession;
end
$$;

comment on function mzdepot_internal.identifier_hits is
    'The compounds that an accession, a cited id or a compound_id stands for.';
