create or replace function mzdepot_internal.source_tag(given text, argument text)
returns text
language plpgsql stable parallel safe
as $$
declare
    tag text := lower(trim(given) collate "C");
    loaded text;
begin
    if tag in ('library', 'in-house', 'inhouse') then
        return 'in-house';
    elsif tag in ('all', 'metlin') or tag not like '%:%' and mzdepot_internal.source_rank(tag) is not null then
        return tag;
    end if;

    select source into loaded
    from mzdepot_store.release
    where tag in (lower(source collate "C"), lower(substring(source from ':(.*)') collate "C"));
    if not found then
        raise invalid_parameter_value using column = argument, message = format(
            'There is no source "%s". Choose from: %smetlin, in-house, all',
            given,
            (select string_agg(source, ', ' order by source) || ', ' from mzdepot.source)
        );
    end if;
    return loaded;
end
$$;

comment on function mzdepot_internal.source_tag is 'A source as a user names it, as compounds are tagged with it.';
