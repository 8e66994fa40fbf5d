create or replace function mzdepot.pathway_inputs(ids text[], source text default null, database text default null)
returns setof mzdepot.pathway_input
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
as $$
declare
    wanted_source constant text := mzdepot_internal.pathway_source(source);
    hits mzdepot_internal.hit[];
    chosen mzdepot_internal.hit;
    skeleton text collate "C";
    is_flat boolean;
    input mzdepot.pathway_input;
begin
    for input.query in
        select id
        from unnest(ids) with ordinality as given (id, position)
        where id is not null
        group by id
        order by min(position)
    loop
        hits := array(select hit from mzdepot_internal.resolve(input.query, database) as hit);
        -- A list may mix numbers of the named database with names, and with ids that speak for themselves.
        if cardinality(hits) = 0 and database is not null then
            hits := array(select hit from mzdepot_internal.resolve(input.query, null) as hit where not hit.is_guess);
        end if;
        -- A library's entry of the same name or id casts no doubt on what a curated database says.
        if cardinality(hits) > 1 and exists (select from unnest(hits) where is_reference) then
            hits := array(select hit from unnest(hits) as hit where hit.is_reference or hit.is_guess);
        end if;

        -- A name that leaves the stereo or charge form open means the best-known one that has pathways.
        select min(left(inchikey, 14)), bool_and(inchikey like '%-UHFFFAOYSA-_')
        into skeleton, is_flat
        from unnest(hits)
        join mzdepot_store.compound using (compound_id)
        having bool_and(matched_by like 'name%' and inchikey is not null) and count(distinct left(inchikey, 14)) = 1;
        if found and (is_flat or cardinality(hits) > 1) then
            chosen := hits[1];
            select form.compound_id into chosen.compound_id
            from mzdepot_store.compound as form
            left join unnest(hits) with ordinality as named using (compound_id)
            where inchikey between skeleton and skeleton || '~' and (is_flat or named.ordinality is not null)
            order by
                not exists (
                    select from mzdepot_internal.set_member as link
                    where link.compound_id = form.compound_id and link.source = wanted_source
                ),
                named.ordinality, attestation desc, inchikey not like '%-N', form.compound_id
            limit 1;
            hits := array[chosen];
        end if;

        with listed as (
            select
                *,
                -- An acid's anion often has its name, and none of its pathways.
                accessions = '{}' and inchikey is not null and not is_guess
                    and bool_or(accessions <> '{}') over (partition by left(inchikey, 25)) as is_other_charge
            from (select compound_id, bool_or(is_guess) as is_guess from unnest(hits) group by compound_id) as hit
            cross join lateral (
                select compound.name, compound.inchikey, array(
                    select distinct link.accession
                    from mzdepot_internal.set_member as link
                    where link.compound_id = compound.compound_id and link.source = wanted_source
                    order by link.accession
                ) as accessions
                from mzdepot_store.compound
                where compound.compound_id = hit.compound_id
                offset 0
            ) as compound
        )

        select
            case
                when count(*) = 0 then 'unknown'
                -- Several compounds leave no doubt if all stand for the same records in the pathways.
                when bool_or(is_guess) or count(distinct accessions) > 1 then 'ambiguous'
                when bool_and(accessions = '{}') then 'no_pathway'
                else 'counted'
            end,
            coalesce(array_agg(compound_id order by compound_id), '{}'),
            coalesce(array_agg(name order by compound_id), '{}')
        into input.status, input.compound_ids, input.names
        from listed
        where not is_other_charge;
        input.matched_by := coalesce(hits[1].matched_by, 'unknown');
        input.suggestion := case when input.status = 'unknown' then mzdepot_internal.suggested_name(input.query) end;
        return next input;
    end loop;
end
$$;

comment on function mzdepot.pathway_inputs is
    'What rank_pathways makes of each distinct id. status: counted, no_pathway, unknown, or ambiguous (a bare number without database, or a text whose compounds differ in their pathways). Only the counted ones take part.';
