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
    -- Takes in what is left of the precursor after the loss of one hydrogen atom.
    precursor_margin_da constant float8 := 1.6;
    mz_power constant float8 := scoring.mz_power;
    intensity_power constant float8 := scoring.intensity_power;
    base_peak float8;
begin
    if scoring.remove_precursor and precursor_mz is not null then
        mz := mz[:width_bucket(precursor_mz - precursor_margin_da, mz)];
        intensity := intensity[:cardinality(mz)];
    end if;

    if scoring.score in ('entropy', 'unweighted_entropy') then
        return mzdepot_internal.entropy_peaks(mz, intensity, scoring);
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
