create or replace function mzdepot_internal.weighted_peaks(
    mz float8[],
    intensity float8[],
    precursor_mz float8,
    scoring mzdepot_internal.spectrum_scoring
)
returns mzdepot_internal.peak_list
language plpgsql immutable parallel safe
as $$
declare
    mz_power constant float8 := scoring.mz_power;
    intensity_power constant float8 := scoring.intensity_power;
    merged mzdepot_internal.peak_list;
    base_peak float8;
begin
    if scoring.remove_precursor and precursor_mz is not null then
        mz := mz[:width_bucket(precursor_mz - mzdepot_internal.precursor_margin(), mz)];
        intensity := intensity[:cardinality(mz)];
    end if;

    if mzdepot_internal.is_entropy(scoring.score) then
        merged := mzdepot_internal.merged_peaks(mz, intensity, scoring.merge_within);
        if scoring.score = 'fragment_entropy' then
            return mzdepot_internal.fragment_peaks(merged.mz, merged.intensity, precursor_mz, scoring);
        end if;
        return mzdepot_internal.entropy_peaks(merged.mz, merged.intensity, scoring);
    end if;
    if mzdepot_internal.least_intensity() > any(intensity) then
        intensity := array(
            select case when height < mzdepot_internal.least_intensity() then 0 else height end
            from unnest(intensity) as height
        );
    end if;

    if scoring.score = 'cmm' then
        base_peak := (select nullif(max(height), 0) from unnest(intensity) as height);
        return (mz, array(select coalesce(100 * height / base_peak, 0) from unnest(intensity) as height));
    elsif scoring.score = 'gnps' then
        -- GNPS counts a repeated m/z once.
        for peak in reverse cardinality(mz) .. 2 loop
            if mz[peak] = mz[peak - 1] then
                mz[peak] := null;
                intensity[peak] := null;
            end if;
        end loop;
        mz := array_remove(mz, null);
        intensity := array_remove(intensity, null);
    end if;

    if mz_power <> 0 or intensity_power <> 1 then
        for peak in 1 .. cardinality(mz) loop
            intensity[peak] := mz[peak] ^ mz_power * intensity[peak] ^ intensity_power;
        end loop;
    end if;
    return (mz, intensity);
end
$$;

comment on function mzdepot_internal.weighted_peaks is 'The peaks that a score compares, with their weights.';
