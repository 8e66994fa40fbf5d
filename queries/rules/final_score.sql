create or replace function mzdepot.final_score(
    ionization_score float8,
    adduct_score float8,
    rt_score float8,
    compared_count integer default 1,
    max_compared_count integer default 1,
    ionization_weight float8 default 1,
    adduct_weight float8 default 1,
    rt_weight float8 default 2
)
returns float8
language plpgsql immutable parallel safe
as $$
declare
    scores constant float8[] := array[ionization_score, adduct_score, rt_score];
    weights constant float8[] := array[
        ionization_weight,
        adduct_weight,
        rt_weight * least(1, compared_count::float8 / greatest(max_compared_count / 2, 1))
    ];
    log_sum float8 := 0;
    weight_sum float8 := 0;
begin
    if 0 > any(scores || weights) then
        raise invalid_parameter_value using
            column = case
                when ionization_score < 0 then 'ionization_score'
                when adduct_score < 0 then 'adduct_score'
                when rt_score < 0 then 'rt_score'
                when ionization_weight < 0 then 'ionization_weight'
                when adduct_weight < 0 then 'adduct_weight'
                when rt_weight < 0 then 'rt_weight'
                else 'compared_count'
            end,
            message = 'Scores, counts and weights cannot be negative';
    end if;
    for part in 1 .. 3 loop
        continue when scores[part] is null or weights[part] = 0;
        if scores[part] = 0 then
            return 0;
        end if;
        log_sum := log_sum + weights[part] * ln(scores[part]);
        weight_sum := weight_sum + weights[part];
    end loop;
    return exp(log_sum / nullif(weight_sum, 0));
end
$$;

comment on function mzdepot.final_score is
    'The weighted geometric mean of the scores that are not null, all from 0 to 2. rt_score has its full weight once compared_count reaches half of max_compared_count, the largest in the table.';
