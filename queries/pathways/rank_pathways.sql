create or replace function mzdepot.rank_pathways(
    compound_ids bigint[],
    source text default null,
    background bigint[] default null,
    order_by text default null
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
    criterion constant text := mzdepot_internal.choice(
        'order_by',
        coalesce(order_by, case when wanted_source in ('chemical_class', 'lipid_class', 'disease') then 'p_value' end, 'specificity'),
        '{specificity,max_specificity,percentage,p_value}'
    );
begin
    return query
    with link as not materialized (
        select * from mzdepot_internal.set_member where source = wanted_source
    ),

    hit as materialized (
        select
            link.*,
            1::float8 / count(*) over of_compound as specificity,
            -- A compound that stands for several records is still drawn once.
            min(accession) over of_compound as first_accession
        from (select distinct * from link where compound_id = any(compound_ids)) as link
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
            case when count(*) = 1 then min(compound_id) else coalesce((
                select record.compound_id
                from mzdepot_store.record
                where (record.source, record.accession) = (wanted_source, link.accession) and record.is_current
            ), min(compound_id)) end as compound_id,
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
    source text default null,
    background text[] default null,
    order_by text default null,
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
    'The pathways that hold any of the compounds. source: kegg, reactome (human; or reactome:mouse and so on) or hmdb, by default the first that is loaded; or else chemical_class, lipid_class or disease. specificity and max_specificity: the least and greatest 1 / (pathways of a found compound). percentage: found members, 0 to 100. p_value: hypergeometric, within the background, by default all members of the source''s pathways. fdr: Benjamini-Hochberg over all tested_count pathways with a member in the background, found or not. Members are counted by the source''s records. order_by: specificity (the default for pathways), max_specificity, percentage or p_value (for the others); ties share a rank.';
comment on function mzdepot.rank_pathways(text[], text, text[], text, text) is
    'rank_pathways for any ids, InChIKeys or names. database says what bare numbers are. Unknown and ambiguous ids are left out with a warning; pathway_inputs lists them.';
