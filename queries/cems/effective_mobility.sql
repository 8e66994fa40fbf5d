create or replace function mzdepot.effective_mobility(
    migration_time float8,
    marker_time float8[],
    marker_mobility float8[],
    capillary_length_mm float8 default null,
    voltage_kv float8 default null,
    ramp_time float8 default 0
)
returns float8
language plpgsql immutable parallel safe
as $$
declare
    -- While the voltage rises, ions move half as far.
    delay constant float8 := coalesce(ramp_time, 0) / 2;
    -- Mobility is a straight line in 1 / time. A second marker gives its slope, or else the capillary does.
    slope float8;
begin
    perform mzdepot_internal.require(
        coalesce(cardinality(marker_time) in (1, 2) and cardinality(marker_time) = cardinality(marker_mobility), false)
            and num_nulls(variadic marker_time || marker_mobility) = 0,
        case
            when cardinality(marker_time) in (1, 2) and num_nulls(variadic marker_time) = 0 then 'marker_mobility'
            else 'marker_time'
        end,
        'A mobility needs one or two markers, each with its time and its mobility'
    );
    perform mzdepot_internal.require(
        delay >= 0 and delay < all(marker_time),
        case when delay < 0 then 'ramp_time' else 'marker_time' end,
        'A marker''s time must be above 0 and above half the ramp time'
    );
    if cardinality(marker_time) = 1 then
        perform mzdepot_internal.require(
            coalesce(capillary_length_mm > 0 and voltage_kv <> 0, false),
            case when capillary_length_mm > 0 then 'voltage_kv' else 'capillary_length_mm' end,
            'With one marker, give the length of the capillary in mm and the voltage in kV'
        );
        slope := capillary_length_mm ^ 2 / voltage_kv;
    else
        perform mzdepot_internal.require(
            marker_time[1] <> marker_time[2] and marker_mobility[1] <> marker_mobility[2],
            case when marker_time[1] = marker_time[2] then 'marker_time' else 'marker_mobility' end,
            'The two markers must differ in time and in mobility'
        );
        slope := (marker_mobility[2] - marker_mobility[1])
            / (1 / (marker_time[2] - delay) - 1 / (marker_time[1] - delay));
    end if;

    if migration_time <= delay then
        return null;
    end if;
    return marker_mobility[1] + slope * (1 / (migration_time - delay) - 1 / (marker_time[1] - delay));
end
$$;

comment on function mzdepot.effective_mobility is
    'The mobility, in mm2/(kV min), at a migration time in minutes: from two markers, or from one with the capillary''s length and the voltage, which is negative for reverse polarity. A neutral marker has mobility 0.';
