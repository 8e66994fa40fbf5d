create or replace function mzdepot_internal.oxidations_to_try(chain text, spellings text[])
returns setof mzdepot_store.oxidation
language plpgsql stable parallel safe rows 4
as $$
declare
    known text[];
    chosen text[] := '{}';
    spelling text;
begin
    chain := mzdepot_internal.choice('chain', chain, '{long,short}');
    known := array(
        select unnest(rule.oxidation || rule.aliases)
        from mzdepot_store.oxidation as rule
        where rule.chain = oxidations_to_try.chain
        order by rule.oxidation collate "C"
    );
    foreach spelling in array coalesce(nullif(spellings, '{}'), '{all}') loop
        chosen := chosen || case
            when lower(spelling collate "C") in ('all', 'alloxidations') then known
            else array[mzdepot_internal.choice('oxidations', spelling, known, format('A %s-chain oxidation', chain))]
        end;
    end loop;

    return query
    select *
    from mzdepot_store.oxidation as rule
    where rule.chain = oxidations_to_try.chain and (rule.oxidation || rule.aliases) && chosen;
end
$$;

comment on function mzdepot_internal.oxidations_to_try is 'The oxidations of one kind of chain that were asked for.';
