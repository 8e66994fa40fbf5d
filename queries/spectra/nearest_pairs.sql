create or replace function mzdepot_internal.nearest_pairs(
    mz float8[],
    other_mz float8[],
    tolerance mzdepot_internal.mz_tolerance
)
returns mzdepot_internal.peak_pairs
language plpgsql immutable parallel safe
as $$
declare
    peaks integer[] := '{}';
    other_peaks integer[] := '{}';
    peak integer := 1;
    other integer := 1;
    distance float8;
    next_peak_distance float8;
    next_other_distance float8;
begin
    -- Past the end of a list a distance is null, which least() leaves out.
    while peak <= cardinality(mz) and other <= cardinality(other_mz) loop
        distance := abs(mz[peak] - other_mz[other]);
        if distance > mzdepot_internal.reach(tolerance, mz[peak]) then
            if mz[peak] < other_mz[other] then
                peak := peak + 1;
            else
                other := other + 1;
            end if;
            continue;
        end if;

        next_peak_distance := coalesce(abs(mz[peak + 1] - other_mz[other]), 'infinity');
        next_other_distance := coalesce(abs(mz[peak] - other_mz[other + 1]), 'infinity');
        if least(next_peak_distance, next_other_distance) >= least(distance, abs(mz[peak + 1] - other_mz[other + 1]))
        then
            peaks := peaks || peak;
            other_peaks := other_peaks || other;
            peak := peak + 1;
            other := other + 1;
        elsif next_peak_distance < next_other_distance then
            peak := peak + 1;
        else
            other := other + 1;
        end if;
    end loop;
    return (peaks, other_peaks);
end
$$;

comment on function mzdepot_internal.nearest_pairs is
    'Pairs peaks by m/z alone, in one walk upwards. A peak gives way to a nearer one that has no better partner.';
