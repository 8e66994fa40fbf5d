create or replace function mzdepot_internal.distance_scores(
    weights float8[],
    other_weights float8[],
    peaks integer[],
    other_peaks integer[],
    score text
)
returns float8[]
language plpgsql immutable parallel safe
as $$
declare
    exponent constant float8 := case score when 'neuclidean' then 2 else 1 end;
    weight float8;
    size float8 := 0;
    distance float8 := 0;
    unmatched float8 := 0;
begin
    foreach weight in array other_weights loop
        size := size + weight ^ exponent;
    end loop;
    if size = 0 or cardinality(weights) = 0 then
        return '{0,0}';
    end if;
    -- A peak without a partner is set against a weight of 0, so it stays as it is.
    for pair in 1 .. cardinality(peaks) loop
        other_weights[other_peaks[pair]] := abs(other_weights[other_peaks[pair]] - weights[peaks[pair]]);
        weights[peaks[pair]] := 0;
    end loop;
    foreach weight in array other_weights loop
        distance := distance + weight ^ exponent;
    end loop;
    foreach weight in array weights loop
        unmatched := unmatched + weight ^ exponent;
    end loop;
    return array[size / (size + distance + unmatched), size / (size + distance)];
end
$$;

comment on function mzdepot_internal.distance_scores is 'neuclidean or navdist of paired peaks, and its reverse score.';
