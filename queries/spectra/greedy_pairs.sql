create or replace function mzdepot_internal.greedy_pairs(
    spectrum mzdepot_internal.peak_list,
    other mzdepot_internal.peak_list,
    shift_da float8,
    tolerance mzdepot_internal.mz_tolerance
)
returns mzdepot_internal.peak_pairs
language plpgsql immutable parallel safe
as $$
declare
    possible mzdepot_internal.peak_pairs := mzdepot_internal.possible_pairs(spectrum.mz, other.mz, 0, tolerance);
    peaks integer[] := possible.peaks;
    other_peaks integer[] := possible.other_peaks;
    is_contested boolean := false;
    weights float8[];
    other_weights float8[];
    is_used boolean[];
    is_other_used boolean[];
    pair integer;
begin
    if shift_da is not null then
        possible := mzdepot_internal.possible_pairs(spectrum.mz, other.mz, shift_da, tolerance);
        peaks := peaks || possible.peaks;
        other_peaks := other_peaks || possible.other_peaks;
    end if;
    -- While both positions keep rising, no peak has come up twice.
    for pair in 2 .. cardinality(peaks) loop
        is_contested := peaks[pair] <= peaks[pair - 1] or other_peaks[pair] <= other_peaks[pair - 1];
        exit when is_contested;
    end loop;
    if not is_contested then
        return (peaks, other_peaks);
    end if;

    weights := spectrum.intensity;
    other_weights := other.intensity;
    foreach pair in array array(
        select place
        from generate_subscripts(peaks, 1) as place
        order by weights[peaks[place]] * other_weights[other_peaks[place]] desc, place desc
    ) loop
        if is_used[peaks[pair]] or is_other_used[other_peaks[pair]] then
            peaks[pair] := null;
            other_peaks[pair] := null;
        else
            is_used[peaks[pair]] := true;
            is_other_used[other_peaks[pair]] := true;
        end if;
    end loop;
    return (array_remove(peaks, null), array_remove(other_peaks, null));
end
$$;

comment on function mzdepot_internal.greedy_pairs is
    'Pairs peaks by falling product of their weights, each peak once. With a shift, shifted pairs compete too.';
