create or replace function mzdepot_internal.find_study_feature(saved mzdepot_store.study, wanted text)
returns integer
language plpgsql stable
as $$
declare
    -- An id comes before a number, and # marks a number.
    numbers constant integer[] := coalesce(
        (select array_agg(feature order by feature) from mzdepot_store.study_feature where study_id = saved.study_id and feature_id = wanted),
        array(select feature from mzdepot_store.study_feature where study_id = saved.study_id and feature::text = ltrim(wanted, '#'))
    );
begin
    perform mzdepot_internal.require(numbers <> '{}', 'feature', format('The study has no feature "%s"', wanted));
    perform mzdepot_internal.require(
        cardinality(numbers) = 1, 'feature',
        format('Several features have the id "%s". Give one of #%s', wanted, array_to_string(numbers[:10], ', #'))
    );
    return numbers[1];
end
$$;

create or replace function mzdepot.decide(
    study text,
    feature text,
    decision text,
    compound text default null,
    note text default null
)
returns setof mzdepot.study_decision
language plpgsql security definer
set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
declare
    saved constant mzdepot_store.study := mzdepot_internal.own_study(decide.study);
    number constant integer := mzdepot_internal.find_study_feature(saved, decide.feature);
    verdict constant text := mzdepot_internal.choice('decision', decide.decision, '{confirmed,rejected,none}');
    chosen mzdepot.study_candidate[];
begin
    if verdict = 'none' then
        delete from mzdepot_store.study_decision
        where (study_id, feature) = (saved.study_id, number)
            and (compound is null or lower(compound) in (lower(name), lower(inchikey), compound_id::text));
        perform mzdepot_internal.require(found, 'compound', 'There is no such decision to take back');
    else
        chosen := array(
            select distinct on (compound_id) candidate
            from mzdepot.study_candidate as candidate
            where (study, feature) = (saved.name, number) and rank is not null and case
                when compound is null then rank = 1
                else lower(compound) in (
                    compound_id::text, lower(name), lower(inchikey), lower(species), lower(hmdb_id), lower(kegg_id),
                    lower(lipidmaps_id)
                )
            end
            order by compound_id, evidence_rank
        );
        perform mzdepot_internal.require(
            cardinality(chosen) > 0, 'compound', concat('Feature ', decide.feature, ' has no candidate', ' "' || compound || '"')
        );
        perform mzdepot_internal.require(
            cardinality(chosen) = 1 or verdict = 'rejected', 'compound',
            format(
                '"%s" fits %s candidates. Confirm one by its compound_id: %s', compound, cardinality(chosen),
                (select string_agg(format('%s (%s)', compound_id, name), ', ' order by rank) from unnest(chosen[:10]))
            )
        );
        insert into mzdepot_store.study_decision as earlier
        select
            saved.study_id, number, compound_id, verdict = 'confirmed', decide.note, session_user, clock_timestamp(),
            name, formula, inchikey, adduct
        from unnest(chosen)
        on conflict (study_id, feature, compound_id) do update
        set is_confirmed = excluded.is_confirmed, decided_by = excluded.decided_by, decided_at = excluded.decided_at,
            note = coalesce(excluded.note, case when earlier.is_confirmed = excluded.is_confirmed then earlier.note end);
    end if;
    return query select * from mzdepot.study_decision where (study, feature) = (saved.name, number) order by decided_at;
end
$$;

comment on function mzdepot_internal.find_study_feature is 'The number of a feature, from its id or its number.';
comment on function mzdepot.decide is
    'Records a decision on a candidate, and lists those of its feature. feature is an id, or else a number. decision: confirmed, rejected, or none to take one back. compound is a compound_id, name, InChIKey, species or source id; the first candidate unless given. A rejection holds for the whole skeleton.';
