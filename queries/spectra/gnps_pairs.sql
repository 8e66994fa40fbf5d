create or replace function mzdepot_internal.gnps_partners(
    mz float8[],
    other_mz float8[],
    shift_da float8,
    tolerance mzdepot_internal.mz_tolerance
)
returns integer[]
language plpgsql immutable parallel safe
as $$
declare
    partners integer[] := array_fill(null::integer, array[cardinality(mz)]);
    target float8;
    nearest integer := 1;
    distance float8;
begin
    if shift_da is null then
        return partners;
    end if;
    for other in 1 .. cardinality(other_mz) loop
        target := other_mz[other] - shift_da;
        while mz[nearest + 1] - target < abs(target - mz[nearest]) loop
            nearest := nearest + 1;
        end loop;
        distance := abs(target - mz[nearest]);
        if distance <= mzdepot_internal.reach(tolerance, mz[nearest] + shift_da)
            and (partners[nearest] is null or distance < abs(other_mz[partners[nearest]] - shift_da - mz[nearest]))
        then
            partners[nearest] := other;
        end if;
    end loop;
    return partners;
end
$$;

create or replace function mzdepot_internal.gnps_pairs(
    spectrum mzdepot_internal.peak_list,
    other mzdepot_internal.peak_list,
    shift_da float8,
    tolerance mzdepot_internal.mz_tolerance
)
returns mzdepot_internal.peak_pairs
language plpgsql immutable parallel safe
as $$
declare
    direct constant integer[] := mzdepot_internal.gnps_partners(spectrum.mz, other.mz, 0, tolerance);
    shifted integer[] := mzdepot_internal.gnps_partners(spectrum.mz, other.mz, shift_da, tolerance);
    weights constant float8[] := spectrum.intensity;
    other_weights constant float8[] := other.intensity;
    peaks integer[] := '{}';
    other_peaks integer[] := '{}';
    peak integer;
    -- For each pair, the last before it with which it shares no peak, and the best total up to it.
    compatible integer[];
    totals float8[] := '[0:0]={0}';
    is_worth_taking boolean[];
    worth float8;
    pair integer;
    chosen integer[] := '{}';
    other_chosen integer[] := '{}';
begin
    -- A peak has at most one direct and one shifted partner, so rival pairs form chains. Lay these out.
    for head in 1 .. cardinality(direct) loop
        if shifted[head] = direct[head] then
            shifted[head] := null;
        end if;
        continue when coalesce(direct[head], shifted[head]) is null or direct[head] = any(shifted);
        peak := head;
        while peak is not null loop
            if direct[peak] is not null then
                peaks := peaks || peak;
                other_peaks := other_peaks || direct[peak];
            end if;
            exit when shifted[peak] is null;
            peaks := peaks || peak;
            other_peaks := other_peaks || shifted[peak];
            peak := array_position(direct, shifted[peak]);
        end loop;
    end loop;

    -- Only neighbours in a chain are rivals, so one pass finds the best assignment.
    for pair in 1 .. cardinality(peaks) loop
        compatible[pair] := pair - case
            when peaks[pair] = peaks[pair - 1] or other_peaks[pair] = other_peaks[pair - 1] then 2 else 1
        end;
        worth := totals[compatible[pair]] + weights[peaks[pair]] * other_weights[other_peaks[pair]];
        is_worth_taking[pair] := worth >= totals[pair - 1];
        totals[pair] := greatest(worth, totals[pair - 1]);
    end loop;
    pair := cardinality(peaks);
    while pair > 0 loop
        if is_worth_taking[pair] then
            chosen := chosen || peaks[pair];
            other_chosen := other_chosen || other_peaks[pair];
            pair := compatible[pair];
        else
            pair := pair - 1;
        end if;
    end loop;
    return (chosen, other_chosen);
end
$$;

comment on function mzdepot_internal.gnps_partners is
    'For each shifted peak, the nearest of the other peaks that have it as their nearest. None without a shift.';
comment on function mzdepot_internal.gnps_pairs is
    'The direct and shifted pairs with the largest sum of weight products, each peak once.';
