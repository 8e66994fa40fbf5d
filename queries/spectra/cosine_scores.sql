create or replace function mzdepot_internal.from_cosine(cosine float8, score text)
returns float8
language sql immutable parallel safe
as $$
    select case score
        when 'ndotproduct' then cosine * cosine
        when 'nspectraangle' then 1 - 2 * acos(cosine) / pi()
        else cosine
    end
$$;

create or replace function mzdepot_internal.cosine_scores(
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
    weight float8;
    product float8 := 0;
    matched_squares float8 := 0;
    squares float8 := 0;
    other_squares float8 := 0;
    forward float8;
    backward float8;
begin
    for pair in 1 .. cardinality(peaks) loop
        weight := weights[peaks[pair]];
        product := product + weight * other_weights[other_peaks[pair]];
        matched_squares := matched_squares + weight * weight;
    end loop;
    if product = 0 then
        return '{0,0}';
    end if;
    foreach weight in array weights loop
        squares := squares + weight * weight;
    end loop;
    foreach weight in array other_weights loop
        other_squares := other_squares + weight * weight;
    end loop;
    forward := mzdepot_internal.rounded_score(least(product / sqrt(squares) / sqrt(other_squares), 1));
    backward := mzdepot_internal.rounded_score(least(product / sqrt(matched_squares) / sqrt(other_squares), 1));
    return array[mzdepot_internal.from_cosine(forward, score), mzdepot_internal.from_cosine(backward, score)];
end
$$;

comment on function mzdepot_internal.from_cosine is 'One of the scores that rise with the cosine.';
comment on function mzdepot_internal.cosine_scores is 'A score from the cosine of paired peaks, and its reverse score.';
