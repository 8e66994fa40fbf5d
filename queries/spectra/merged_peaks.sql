create or replace function mzdepot_internal.merged_peaks(
    mz float8[],
    intensity float8[],
    within mzdepot_internal.mz_tolerance
)
returns mzdepot_internal.peak_list
language plpgsql immutable parallel safe
as $$
declare
    within_da constant float8 := within.da;
    within_fraction constant float8 := within.fraction;
    crowded integer[];
    apex integer;
    neighbour integer;
    step integer;
    total float8;
    moment float8;
    is_taken boolean[];
begin
    if mzdepot_internal.least_intensity() > any(intensity) then
        select coalesce(array_agg(peak.mz), '{}'), coalesce(array_agg(peak.intensity), '{}') into mz, intensity
        from unnest(mz, intensity) as peak (mz, intensity)
        where peak.intensity >= mzdepot_internal.least_intensity();
    end if;
    -- Merging moves peaks, which can bring two more within reach of each other.
    loop
        crowded := '{}';
        for peak in 2 .. cardinality(mz) loop
            if mz[peak] - mz[peak - 1] <= within_da + within_fraction * mz[peak] then
                crowded := crowded || array[peak - 1, peak];
            end if;
        end loop;
        exit when cardinality(crowded) = 0;

        is_taken := array_fill(false, array[cardinality(mz)]);
        foreach apex in array array(select peak from unnest(crowded) as peak order by intensity[peak] desc, peak desc)
        loop
            continue when is_taken[apex];
            total := intensity[apex];
            moment := 0;
            foreach step in array '{-1,1}'::integer[] loop
                neighbour := apex + step;
                while not is_taken[neighbour]
                    and abs(mz[neighbour] - mz[apex]) <= within_da + within_fraction * greatest(mz[neighbour], mz[apex])
                loop
                    total := total + intensity[neighbour];
                    moment := moment + intensity[neighbour] * (mz[neighbour] - mz[apex]);
                    is_taken[neighbour] := true;
                    mz[neighbour] := null;
                    intensity[neighbour] := null;
                    neighbour := neighbour + step;
                end loop;
            end loop;
            is_taken[apex] := true;
            mz[apex] := mz[apex] + moment / total;
            intensity[apex] := total;
        end loop;
        mz := array_remove(mz, null);
        intensity := array_remove(intensity, null);
    end loop;
    return (mz, intensity);
end
$$;

comment on function mzdepot_internal.merged_peaks is
    'Merges close peaks, strongest first, at their weighted mean m/z. Drops those without intensity.';
