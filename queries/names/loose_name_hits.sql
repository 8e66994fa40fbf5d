create or replace function mzdepot_internal.loose_name_hits(given text)
returns mzdepot_internal.hit[]
language plpgsql stable strict parallel safe
as $$
declare
    reading text;
    hits mzdepot_internal.hit[];
begin
    foreach reading in array mzdepot_internal.name_readings(given) loop
        hits := mzdepot_internal.respelled_hits(reading);
        -- Shorthand, and very short or long names, have no key.
        if hits = '{}' and reading <> given then
            hits := array(
                select row(
                    compound_id, case matched_by when 'name' then 'name_variant' else matched_by end,
                    null, null, false, false, is_reference
                )::mzdepot_internal.hit
                from unnest(mzdepot_internal.exact_name_hits(reading))
            );
        end if;
        exit when hits <> '{}';
    end loop;
    return hits;
end
$$;

comment on function mzdepot_internal.loose_name_hits is 'The compounds of the first reading of a name that has any.';
