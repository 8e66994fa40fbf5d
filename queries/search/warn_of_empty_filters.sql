create or replace function mzdepot_internal.warn_of_empty_filters(
    source_tags text[], kinds text[], biospecimens text[], origins text[]
)
returns void
language plpgsql stable parallel safe
as $$
declare
    tag text;
    loaded text[];
begin
    -- Each test reads a small table or stops at its first row, since a lateral join repeats them.
    if source_tags is not null then
        loaded := array(select source from mzdepot.source order by source collate "C");
    end if;
    foreach tag in array coalesce(source_tags, '{}') loop
        if tag = 'metlin' then
            if not exists (select from mzdepot_store.mass_index as entry where tag = any(entry.source_tags)) then
                raise warning 'Nothing passes the filter for the source metlin: no loaded record cites a Metlin id.';
            end if;
        elsif not exists (
            select from unnest(loaded) as source
            where tag in (source, split_part(source, ':', 1)) or tag = 'in-house' and source like 'library:%'
        ) then
            raise warning 'Nothing passes the filter for the source %: it is not loaded. The warehouse has %.',
                tag, coalesce(nullif(array_to_string(loaded, ', '), ''), 'no source');
        end if;
    end loop;

    foreach tag in array coalesce(kinds, '{}') loop
        if not exists (select from mzdepot_store.mass_index as entry where entry.kind = tag) then
            raise warning 'Nothing passes the filter for the kind %: no loaded compound with a mass is one.', tag;
        end if;
    end loop;

    foreach tag in array coalesce(biospecimens, '{}') loop
        if not exists (select from mzdepot_store.mass_index as entry where tag = any(entry.biospecimens)) then
            raise warning 'Nothing passes the filter for the biospecimen %: no loaded compound is listed in it. Biospecimens come from HMDB.', tag;
        end if;
    end loop;

    foreach tag in array coalesce(origins, '{}') loop
        if not exists (select from mzdepot_store.mass_index as entry where tag = any(entry.origins)) then
            raise warning 'Nothing passes the filter for the origin %: no loaded compound has it. Origins come from HMDB''s XML.', tag;
        end if;
    end loop;
end
$$;

comment on function mzdepot_internal.warn_of_empty_filters is
    'Warns of each value of a filter that nothing loaded can pass. Clients know these warnings by their first words.';
