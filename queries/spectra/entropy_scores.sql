create or replace function mzdepot_internal.entropy_scores(
    weights float8[],
    other_weights float8[],
    peaks integer[],
    other_peaks integer[]
)
returns float8[]
language plpgsql immutable parallel safe
as $$
declare
    matched_weight float8 := 0;
    weight float8;
    other_weight float8;
    forward float8 := 0;
    backward float8 := 0;
begin
    for pair in 1 .. cardinality(peaks) loop
        matched_weight := matched_weight + weights[peaks[pair]];
    end loop;
    for pair in 1 .. cardinality(peaks) loop
        weight := weights[peaks[pair]];
        other_weight := other_weights[other_peaks[pair]];
        forward := forward + mzdepot_internal.entropy_gain(weight, other_weight);
        backward := backward + mzdepot_internal.entropy_gain(weight / matched_weight, other_weight);
    end loop;
    return array[mzdepot_internal.rounded_score(forward), mzdepot_internal.rounded_score(backward)];
end
$$;

comment on function mzdepot_internal.entropy_scores is 'The entropy similarity of paired peaks, and its reverse score.';
