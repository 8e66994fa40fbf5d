create or replace function mzdepot.rank_pathways(
    compound_ids bigint[],
    source text default 'kegg',
    background bigint[] default null,
    order_by text default 'specificity'
)
returns setof mzdepot.ranked_pathway
language plpgsql stable parallel safe rows 100
set jit = off
-- Every step joins whole sets, whose sizes the planner cannot guess from a list.
set enable_nestloop = off
set plan_cache_mode = force_custom_plan
set work_mem = '64MB'
as $$
#variable_conflict use_column
declare
    wanted_source constant text := mzdepot_internal.pathway_source(rank_pathways.source);
    criterion constant text :=
        mzdepot_internal.choice('order_by', order_by, '{specificity,max_specificity,percentage,p_value}');
begin
    return query
    with link as not materialized (
        select * from mzdepot_store.compound_pathway where source = wanted_source
    ),

    hit as materialized (
        select
            link.*,
            1::float8 / count(*) over of_compound as specificity,
            -- A compound that stands for several records is still drawn once.
            min(accession) over of_compound as first_accession
        from link
        where compound_id = any(compound_ids)
        window of_compound as (partition by compound_id)
    ),

    -- What was found has been measured, whether or not the background lists it.
    measured as materialized (
        select distinct accession
        from link
        where background is null or compound_id = any(background || compound_ids)
    ),

    total as materialized (
        select
            (select count(distinct first_accession) from hit) as input_count,
            (select count(*) from measured) as background_count,
            (
                select count(*)
                from (
                    select distinct pathway_id
                    from link
                    where background is null or accession in (select accession from measured)
                ) as tested
            ) as tested_count
    ),

    found as materialized (
        select
            pathway_id,
            min(hit.name collate "C") collate "default" as name,
            min(specificity) as specificity,
            max(specificity) as max_specificity,
            count(distinct accession) as found_count,
            array_agg(compound_id order by accession, compound_id) as found_compound_ids,
            array_agg(compound_name order by accession, compound_id) as names,
            array_agg(distinct accession order by accession) as accessions
        from hit
        join (
            select compound_id, name as compound_name from mzdepot_store.compound where compound_id = any(compound_ids)
        ) as named using (compound_id)
        group by pathway_id
    ),

    -- One row for each record in a pathway, with its own compound where several stand for it.
    member as (
        select
            pathway_id,
            accession,
            case when count(*) = 1 then min(compound_id) else (
                select record.compound_id
                from mzdepot_store.record
                where (record.source, record.accession) = (wanted_source, link.accession) and record.is_current
            ) end as compound_id,
            bool_or(compound_id = any(compound_ids)) as is_found
        from link
        where pathway_id in (select pathway_id from found)
        group by pathway_id, accession
    ),

    size as materialized (
        select
            pathway_id,
            count(*) as member_count,
            count(measured.accession) as background_member_count,
            array_agg(compound_id order by accession) filter (where not is_found) as not_found_compound_ids,
            array_agg(accession order by accession) filter (where not is_found) as not_found_accessions
        from member
        left join measured using (accession)
        group by pathway_id
    ),

    -- HMDB has thousands of pathways of one size.
    chance as materialized (
        select
            found_count,
            background_member_count,
            mzdepot_internal.hypergeometric_tail(
                found_count,
                background_member_count,
                greatest((select input_count from total), found_count),
                (select background_count from total)
            ) as p_value
        from found
        join size using (pathway_id)
        group by found_count, background_member_count
    ),

    tested as (
        select
            *,
            100::float8 * found_count / member_count as percentage,
            p_value * (select tested_count from total) / count(*) over (order by p_value) as scaled_p_value
        from found
        join size using (pathway_id)
        join chance using (found_count, background_member_count)
    )

    select
        rank() over (
            order by
                case criterion
                    when 'p_value' then p_value
                    when 'max_specificity' then -max_specificity
                    when 'percentage' then -percentage
                    else -specificity
                end,
                case when criterion in ('p_value', 'percentage') then specificity end desc,
                percentage desc,
                max_specificity desc,
                specificity desc
        ),
        pathway_id::text, name, specificity, max_specificity, percentage, p_value,
        least(min(scaled_p_value) over (order by p_value desc), 1),
        found_count, member_count, (select input_count from total),
        background_member_count, (select background_count from total), (select tested_count from total),
        found_compound_ids, names, accessions::text[],
        coalesce(not_found_compound_ids, '{}'), coalesce(not_found_accessions, '{}')::text[]
    from tested
    order by 1, 2;
end
$$;

create or replace function mzdepot.rank_pathways(
    ids text[],
    source text default 'kegg',
    background text[] default null,
    order_by text default 'specificity',
    database text default null
)
returns setof mzdepot.ranked_pathway
language sql stable rows 100
as $$
    select *
    from mzdepot.rank_pathways(
        mzdepot_internal.counted_compounds(ids, source, database),
        source,
        case when background is not null then mzdepot_internal.counted_compounds(background, source, database) end,
        order_by
    )
$$;

comment on function mzdepot.rank_pathways(bigint[], text, bigint[], text) is
    'The pathways of kegg or hmdb that hold any of the compounds. specificity and max_specificity: the least and greatest 1 / (pathways of a found compound). percentage: found members, 0 to 100. p_value: hypergeometric, within the background, by default all members of the source''s pathways. fdr: Benjamini-Hochberg over all tested_count pathways with a member in the background, found or not. Members are counted by the source''s records. order_by: specificity, max_specificity, percentage or p_value; ties share a rank.';
comment on function mzdepot.rank_pathways(text[], text, text[], text, text) is
    'rank_pathways for any ids, InChIKeys or names. database says what bare numbers are. Unknown and ambiguous ids are left out with a warning; pathway_inputs lists them.';
