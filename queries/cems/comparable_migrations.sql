create or replace function mzdepot_internal.comparable_migrations(
    measure text,
    mode text,
    libraries text[],
    method text,
    buffer text,
    polarity text,
    reference text
)
returns mzdepot.migration[]
language plpgsql stable parallel safe
set jit = off
as $$
#variable_conflict use_variable
declare
    -- As in formic-acid-1m-20c.
    with_temperature constant text[] := regexp_match(buffer, '^(.*\S)[-_ ]([0-9]{1,3}) ?c$', 'i');
    wanted constant jsonb := jsonb_build_object(
        'method', method,
        'buffer', coalesce(with_temperature[1], buffer),
        'polarity', case when polarity is not null then mzdepot_internal.choice('polarity', polarity, '{direct,reverse,all}') end,
        'reference', case when measure = 'rmt' then reference else 'all' end
    );
    source_tags constant text[] :=
        array(select mzdepot_internal.source_tag(name, 'libraries') from unnest(libraries) as name);
    kept mzdepot.migration[];
    condition text;
    stated record;
begin
    kept := array(
        select entry
        from mzdepot.migration as entry
        where case measure when 'rmt' then entry.rmt else entry.mobility end is not null
            and (mode = 'neutral' or coalesce(entry.mode = mode, true))
            and (source_tags = '{}' or source_tags && array[entry.source::text, 'in-house', 'all'])
            and coalesce(entry.temperature_c = with_temperature[2]::float8, true)
    );
    perform mzdepot_internal.require(
        kept <> '{}',
        'libraries',
        format('No CE-MS library that is loaded and chosen states any %s for %s mode', measure, mode)
    );

    -- The conditions that are named narrow the library first, and the others must then be of one kind.
    for condition in
        select name
        from unnest('{method,buffer,polarity,reference}'::text[]) with ordinality as listed (name, position)
        where lower((wanted ->> name) collate "C") is distinct from 'all' and (name <> 'method' or method is not null)
        order by wanted ->> name is null, position
    loop
        select
            string_agg(distinct value collate "C", ', ' order by value collate "C") as choices,
            count(distinct coalesce(mzdepot_internal.condition_key(value), '')) as kind_count,
            bool_or(value is null) as has_unstated,
            array_agg(entry) filter (
                where mzdepot_internal.condition_key(value) = mzdepot_internal.condition_key(wanted ->> condition)
            ) as fitting
        into stated
        from unnest(kept) as entry
        cross join lateral (select to_jsonb(entry) ->> condition) as cell (value);

        if wanted ->> condition is null then
            perform mzdepot_internal.require(stated.kind_count = 1, condition, format(
                'The library''s values were measured with more than one %s. Name yours: %s%s',
                condition, stated.choices, case when stated.has_unstated then '; or name the method or the library' end
            ));
        elsif stated.choices is not null then
            perform mzdepot_internal.require(stated.fitting is not null, condition, format(
                'The library has no %s with the %s "%s". Choose from: %s', measure, condition, wanted ->> condition, stated.choices
            ));
            kept := stated.fitting;
        end if;
    end loop;
    return kept;
end
$$;

comment on function mzdepot_internal.comparable_migrations is
    'The library rows whose rmt or mobility can be compared with a run''s. Refuses to mix conditions unless told "all".';
