create or replace function mzdepot_internal.stereo_marks(name text)
returns text
language sql immutable strict parallel safe
as $$
    -- The sign of rotation adds nothing to a configuration: D-(+)-glucose is D-glucose.
    select coalesce(string_agg(mark, '' order by place) filter (where mark not in ('+', '-')), min(mark collate "C"), '')
    from regexp_matches(mzdepot_internal.fold_name(name) collate "C", mzdepot_internal.stereo_pattern(), 'g')
        with ordinality as found (parts, place)
    cross join regexp_replace(parts[1], '^[-_ ]|[(), ]', '', 'g') as mark
    where mark not in ('dl', 'rac', 'rs', '±', '+-', '+/-')
$$;

comment on function mzdepot_internal.stereo_marks is 'The stereo prefixes that name_key leaves out. Empty for none, and for a racemate.';
