create or replace function mzdepot_internal.cmm_scores(
    spectrum mzdepot_internal.peak_list,
    other mzdepot_internal.peak_list,
    peaks integer[],
    other_peaks integer[]
)
returns float8[]
language plpgsql immutable parallel safe
as $$
declare
    mz constant float8[] := spectrum.mz;
    heights constant float8[] := spectrum.intensity;
    other_mz constant float8[] := other.mz;
    other_heights constant float8[] := other.intensity;
    own_terms float8[];
    total float8 := 0;
    matched_total float8 := 0;
    shared float8 := 0;
begin
    for peak in 1 .. cardinality(mz) loop
        own_terms[peak] := (mz[peak] * mz[peak]) ^ 3 + (heights[peak] * heights[peak]) ^ 0.6;
        total := total + own_terms[peak];
    end loop;
    for pair in 1 .. cardinality(peaks) loop
        matched_total := matched_total + own_terms[peaks[pair]];
        shared := shared
            + (mz[peaks[pair]] * other_mz[other_peaks[pair]]) ^ 3
            + (heights[peaks[pair]] * other_heights[other_peaks[pair]]) ^ 0.6;
    end loop;
    if matched_total = 0 then
        return '{0,0}';
    end if;
    return array[shared / total, shared / matched_total];
end
$$;

comment on function mzdepot_internal.cmm_scores is 'CMM''s score of paired peaks, which can exceed 1, and its reverse score.';
