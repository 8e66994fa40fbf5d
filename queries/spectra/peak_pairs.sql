create type mzdepot_internal.peak_pairs as (peaks integer[], other_peaks integer[]);

create or replace function mzdepot_internal.possible_pairs(
    mz float8[],
    other_mz float8[],
    shift_da float8,
    tolerance mzdepot_internal.mz_tolerance
)
returns mzdepot_internal.peak_pairs
language plpgsql immutable parallel safe
as $$
declare
    max_pairs constant integer := 2000000;
    peaks integer[] := '{}';
    other_peaks integer[] := '{}';
    centre float8;
    reach_da float8;
    lowest integer := 1;
    other integer;
begin
    for peak in 1 .. cardinality(mz) loop
        centre := mz[peak] + shift_da;
        reach_da := mzdepot_internal.reach(tolerance, centre);
        while other_mz[lowest] < centre - reach_da loop
            lowest := lowest + 1;
        end loop;
        other := lowest;
        while other_mz[other] <= centre + reach_da loop
            peaks := peaks || peak;
            other_peaks := other_peaks || other;
            other := other + 1;
        end loop;
        if cardinality(peaks) > max_pairs then
            raise invalid_parameter_value using
                column = case when tolerance.fraction * centre > tolerance.da then 'fragment_ppm' else 'fragment_mda' end,
                message = format(
                    'Two spectra have over %s possible pairs of peaks. Centroid them, or narrow the tolerance', max_pairs
                );
        end if;
    end loop;
    return (peaks, other_peaks);
end
$$;

comment on type mzdepot_internal.peak_pairs is 'Positions in two peak lists, pair by pair.';
comment on function mzdepot_internal.possible_pairs is
    'Every pair within the tolerance, once the first spectrum is shifted. A peak may be in several.';
