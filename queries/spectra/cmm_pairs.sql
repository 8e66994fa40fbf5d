create or replace function mzdepot_internal.cmm_pairs(
    spectrum mzdepot_internal.peak_list,
    other mzdepot_internal.peak_list,
    tolerance mzdepot_internal.mz_tolerance
)
returns mzdepot_internal.peak_pairs
language plpgsql immutable parallel safe
as $$
declare
    possible constant mzdepot_internal.peak_pairs :=
        mzdepot_internal.possible_pairs(spectrum.mz, other.mz, 0, tolerance);
    mz constant float8[] := spectrum.mz;
    heights constant float8[] := spectrum.intensity;
    other_mz constant float8[] := other.mz;
    other_heights constant float8[] := other.intensity;
    pairs mzdepot_internal.peak_pairs;
begin
    with choice as (
        select distinct on (peak) peak, other_peak
        from unnest(possible.peaks, possible.other_peaks) as pair (peak, other_peak)
        order by
            peak,
            (mz[peak] - other_mz[other_peak]) ^ 4 + (heights[peak] - other_heights[other_peak]) ^ 2,
            other_peak
    ),

    first_come as (
        select min(peak) as peak, other_peak from choice group by other_peak
    )

    select coalesce(array_agg(peak order by peak), '{}'), coalesce(array_agg(other_peak order by other_peak), '{}')
    into pairs
    from first_come;
    return pairs;
end
$$;

comment on function mzdepot_internal.cmm_pairs is
    'Pairs as CMM does: each peak asks for the one most like it, the first to ask gets it, and both sides are sorted.';
