create type mzdepot_internal.identified_entry as (
    entry integer, status text, compound_ids bigint[], names text[], matched_by text, suggestion text
);

create or replace function mzdepot_internal.identify_entries(
    entries integer[],
    ids text[],
    id_databases text[],
    source text default null,
    database text default null
)
returns setof mzdepot_internal.identified_entry
language plpgsql stable
set jit = off
as $$
declare
    by_usefulness constant text[] := '{unknown,ambiguous,no_pathway,counted}';
    most_ids constant integer := (
        select count(*) from unnest(entries) as entry group by entry order by 1 desc limit 1
    );
    outcomes mzdepot_internal.identified_entry[] := array(
        select row(entry, 'unknown', '{}', '{}', 'unknown', null)::mzdepot_internal.identified_entry
        from unnest(entries) as entry
        group by entry
    );
begin
    -- Most entries are settled by their first id, so the later ones are looked up only when their turn comes.
    for turn in 1 .. coalesce(most_ids, 0) loop
        outcomes := array(
            with given as (
                select *, row_number() over (partition by entry order by position) as place
                from unnest(entries, ids, id_databases) with ordinality as given (entry, id, id_database, position)
            ),
            waiting as materialized (
                select entry, given.id
                from unnest(outcomes) as outcome
                join given using (entry)
                where given.place = turn
                    and outcome.status <> 'counted'
                    -- Only the sources of pathways can add to a compound that is known already.
                    -- An entry that only a library has may well be a known compound under another id.
                    and (outcome.status <> 'no_pathway' or given.id_database in ('kegg', 'hmdb', 'chebi') or not exists (
                        select from mzdepot_store.compound
                        where compound_id = any(outcome.compound_ids) and mzdepot_internal.is_reference(sources)
                    ))
            )
            select case
                when array_position(by_usefulness, found.status) > array_position(by_usefulness, outcome.status)
                    or outcome.status = 'unknown' and found.suggestion is not null
                    then row(
                        entry, found.status, found.compound_ids, found.names, found.matched_by, found.suggestion
                    )::mzdepot_internal.identified_entry
                else outcome
            end
            from unnest(outcomes) as outcome
            left join waiting using (entry)
            left join mzdepot.pathway_inputs(array(select id from waiting), source, database) as found
                on found.query = waiting.id
        );
    end loop;
    return query select * from unnest(outcomes) order by entry;
end
$$;

comment on type mzdepot_internal.identified_entry is 'What pathway_inputs makes of an entry''s most useful id.';
comment on function mzdepot_internal.identify_entries is
    'Tries the ids of each entry in turn, until one names a compound in a pathway. The lists are parallel, with the surest id of an entry first. id_databases are those that the ids'' columns are named after.';
