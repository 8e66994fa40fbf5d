create or replace function mzdepot_internal.counted_compounds(ids text[], source text, database text)
returns bigint[]
language plpgsql stable
as $$
declare
    max_named constant integer := 20;
    given record;
    counted bigint[] := '{}';
begin
    for given in
        select
            input.status,
            array_agg(distinct input.query) as queries,
            array_agg(compound_id) as compound_ids
        from mzdepot.pathway_inputs(ids, source, database) as input
        left join unnest(input.compound_ids) as compound_id on true
        group by input.status
    loop
        if given.status = 'counted' then
            counted := given.compound_ids;
        elsif given.status <> 'no_pathway' then
            raise warning 'Left out as % (%): %',
                given.status, cardinality(given.queries), array_to_string(given.queries[:max_named], ', ')
                using hint = 'mzdepot.pathway_inputs says what each id stands for.';
        end if;
    end loop;
    return counted;
end
$$;

comment on function mzdepot_internal.counted_compounds is
    'The compounds behind the ids that leave no doubt. Warns of the unknown and the ambiguous ones.';
