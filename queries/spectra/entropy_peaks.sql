create or replace function mzdepot_internal.entropy_peaks(
    mz float8[],
    intensity float8[],
    scoring mzdepot_internal.spectrum_scoring
)
returns mzdepot_internal.peak_list
language plpgsql immutable parallel safe
as $$
declare
    height float8;
    base_peak float8 := 0;
    noise float8;
    total float8 := 0;
    entropy float8 := 0;
    exponent float8;
begin
    if cardinality(mz) = 0 then
        return (mz, intensity);
    end if;
    foreach height in array intensity loop
        base_peak := greatest(base_peak, height);
    end loop;
    noise := scoring.noise_fraction * base_peak;
    for peak in 1 .. cardinality(mz) loop
        height := intensity[peak];
        if height < noise then
            mz[peak] := null;
            intensity[peak] := null;
        else
            total := total + height;
            entropy := entropy - height * ln(height);
        end if;
    end loop;
    mz := array_remove(mz, null);
    intensity := array_remove(intensity, null);
    entropy := entropy / total + ln(total);

    -- A spectrum that a few peaks dominate is flattened, so that its weak peaks count too.
    if scoring.score <> 'unweighted_entropy' and entropy < 3 then
        exponent := 0.25 + 0.25 * entropy;
        total := 0;
        for peak in 1 .. cardinality(mz) loop
            intensity[peak] := intensity[peak] ^ exponent;
            total := total + intensity[peak];
        end loop;
    end if;
    for peak in 1 .. cardinality(mz) loop
        intensity[peak] := intensity[peak] / total;
    end loop;
    return (mz, intensity);
end
$$;

create or replace function mzdepot_internal.entropy_gain(weight float8, other_weight float8)
returns float8
language sql immutable parallel safe
as $$
    select (
        (weight + other_weight) * ln(weight + other_weight) - weight * ln(weight) - other_weight * ln(other_weight)
    ) / ln(4::float8)
$$;

comment on function mzdepot_internal.entropy_peaks is
    'Merged peaks as entropy similarity takes them: without noise, weighted, and summing to 1.';
comment on function mzdepot_internal.entropy_gain is 'What one pair of peaks adds to the entropy similarity.';
