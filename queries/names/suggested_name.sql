create or replace function mzdepot_internal.suggested_name(given text)
returns text
language plpgsql stable strict parallel safe
set enable_seqscan = off
set plan_cache_mode = force_generic_plan
as $$
declare
    readings constant text[] := mzdepot_internal.name_readings(given);
    key constant text collate "C" := mzdepot_internal.name_key(readings[cardinality(readings)]);
    near_keys text[] collate "C";
begin
    -- One slip away from an id or a short word is something else altogether.
    if key is null or key !~ '[a-z]{5}' or length(key) > 40 then
        return null;
    end if;
    -- Probing the index for every slip is much quicker than a search by trigrams.
    near_keys := array(
        select left(key, place) || letter || substr(key, place + 1 + dropped)
        from generate_series(0, length(key)) as place,
            unnest(string_to_array('abcdefghiklmnoprstuvxyz123456', null) || ''::text) as letter,
            generate_series(0, 1) as dropped
        union all
        select overlay(key placing reverse(substr(key, place, 2)) from place)
        from generate_series(1, length(key) - 1) as place
    );
    return (
        select synonym.synonym
        from mzdepot_store.synonym
        cross join lateral (
            select attestation, name from mzdepot_store.compound where compound_id = synonym.compound_id offset 0
        ) as compound
        where name_key = any(near_keys)
        order by name_key <> key, attestation desc, synonym.synonym <> compound.name, synonym.synonym collate "C"
        limit 1
    );
end
$$;

comment on function mzdepot_internal.suggested_name is 'A known name that differs by one character or by its stereo prefix. It may be another compound''s.';
