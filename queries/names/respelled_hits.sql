create or replace function mzdepot_internal.respelled_hits(given text)
returns mzdepot_internal.hit[]
language plpgsql stable strict parallel safe
set plan_cache_mode = force_generic_plan
as $$
declare
    key constant text collate "C" := mzdepot_internal.name_key(given);
    marks constant text := mzdepot_internal.stereo_marks(given);
begin
    return array(
        with named as (
            select
                compound_id,
                bool_or(stated = marks) as has_same_marks,
                bool_and(stated = '') as is_unmarked,
                bool_or(mzdepot_internal.is_reference(array[source])) as is_reference
            from mzdepot_store.synonym
            cross join mzdepot_internal.stereo_marks(synonym) as stated
            where name_key = key
            group by compound_id
        ),

        fitting as (
            select
                named.*,
                compound.attestation,
                left(compound.inchikey, 14) as skeleton,
                compound.inchikey like '%-N' as is_neutral,
                marks = '' or has_same_marks as is_as_stated,
                mzdepot_internal.name_key(compound.name) is not distinct from key as is_own_name
            from named
            cross join lateral (select * from mzdepot_store.compound where compound_id = named.compound_id offset 0) as compound
            -- A stated form may fall back on a structure without stereochemistry, and L on a plain name.
            where marks = '' or has_same_marks or is_unmarked and (marks = 'l' or compound.inchikey like '%-UHFFFAOYSA-_')
        ),

        -- Sources list loose synonyms, so a skeleton that bears the name itself displaces the others.
        ranked as (
            select *, rank() over (order by not is_as_stated, not is_borne) as place
            from (
                select *, bool_or(is_own_name and is_reference and skeleton is not null) over (partition by skeleton) as is_borne
                from fitting
            ) as fitting
        )

        select row(
            compound_id, case when is_as_stated then 'name_variant' else 'name_without_stereo' end,
            null, null, false, false, is_reference
        )::mzdepot_internal.hit
        from ranked
        where place = 1
        order by skeleton is null, attestation desc, not is_neutral, not is_own_name, compound_id
    );
end
$$;

comment on function mzdepot_internal.respelled_hits is 'The compounds that have this name in another spelling, the best known first.';
