create or replace function mzdepot_internal.identifier_hits(given text, named_database text)
returns table (compound_id bigint, matched_by text, database text, accession text, is_withdrawn boolean)
language plpgsql stable parallel safe rows 2
set plan_cache_mode = force_generic_plan
set enable_seqscan = off
as $$
#variable_conflict use_column
declare
    wanted text;
    spellings text[];
    is_bare_number boolean;
begin
    select * into wanted, spellings from mzdepot_internal.read_identifier(concat(named_database || ':', given));
    -- An in-house accession may look like anything, so the text is also tried as it stands.
    if upper(given) <> all(spellings) and named_database is null then
        return query
        select compound_id, 'accession', source::text, accession::text, false
        from mzdepot_store.record
        where upper(accession) = upper(given) collate "C" and is_current and compound_id is not null;
        if found then
            return;
        end if;
    end if;
    is_bare_number := wanted is null and spellings[1] ~ '^\d+$';

    return query
    with hit as (
        select compound_id, 'compound_id' as matched_by, 'mzdepot' as database, compound_id::text as accession, 0 as tier, 1::bigint as position
        from mzdepot_store.compound
        where compound_id = substring(spellings[1] from '^\d{1,18}$')::bigint

        union all

        select record.compound_id, 'accession', record.source, record.accession, case when record.is_current then 1 else 3 end, spelling.position
        from unnest(spellings) with ordinality as spelling (id, position)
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
        from unnest(spellings) with ordinality as spelling (id, position)
        join mzdepot_store.xref on upper(xref.identifier) = spelling.id collate "C"
    ),

    -- Own records come before cross-references. A bare number has a meaning in every database.
    ranked as (
        select *, rank() over (
            partition by case when is_bare_number then database end order by tier > 2, position, tier
        ) as place
        from hit
        where wanted is null or database = wanted or wanted = 'kegg' and given !~ ':' and tier = 1
    )

    select compound_id, matched_by, database::text, accession::text, tier = 3
    from ranked
    where place = 1
    group by compound_id, matched_by, database, accession, tier
    order by tier, database <> 'pubchem', database, compound_id;
end
$$;

comment on function mzdepot_internal.identifier_hits is 'The compounds that an accession, a cited id or a compound_id stands for.';
