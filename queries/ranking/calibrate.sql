create or replace function mzdepot_internal.calibrate(errors_ppm float8[], tolerance_ppm float8)
returns table (offset_ppm float8, spread_ppm float8)
language plpgsql immutable parallel safe
rows 1
as $$
declare
    known_count constant integer := coalesce(cardinality(errors_ppm), 0);
    -- The tolerance stands for three spreads, and counts as much as five features.
    assumed_ppm constant float8 := tolerance_ppm / 3;
    assumed_count constant integer := 5;
begin
    offset_ppm := 0;
    spread_ppm := assumed_ppm;
    -- A few masses would only be held against themselves.
    if known_count >= 10 then
        select percentile_cont(0.5) within group (order by error) into offset_ppm from unnest(errors_ppm) as error;
        select
            (known_count * 1.4826 * percentile_cont(0.5) within group (order by abs(error - offset_ppm))
                + assumed_count * assumed_ppm) / (known_count + assumed_count)
        into spread_ppm
        from unnest(errors_ppm) as error;
    end if;
    spread_ppm := greatest(spread_ppm, 0.3);
    return next;
end
$$;

comment on function mzdepot_internal.calibrate is
    'The offset and spread of a table''s masses, from the errors of its likeliest annotations.';
