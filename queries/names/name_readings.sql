create or replace function mzdepot_internal.name_readings(given text)
returns text[]
language plpgsql stable strict parallel safe
as $$
declare
    readings text[] := array[given];
    reading text collate "C" := given;
    rule record;
begin
    for rule in select * from mzdepot_internal.name_rewrite order by step loop
        reading := regexp_replace(reading, rule.pattern, rule.replacement, 'g');
        if reading <> all(readings) then
            readings := readings || reading;
        end if;
    end loop;
    return array(
        select coalesce(known.name, listed.text)
        from unnest(readings) with ordinality as listed (text, place)
        left join mzdepot_internal.name_abbreviation as known on known.abbreviation = lower(listed.text collate "C")
        -- R's dots and underscores may hide a prime or an ester's space, so they must be read first.
        where listed.text !~ '[._]'
        order by place
    );
end
$$;

comment on function mzdepot_internal.name_readings is 'A name, and what each rewrite leaves of it, with abbreviations written out.';
