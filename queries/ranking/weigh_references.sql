create or replace function mzdepot_internal.weigh_references(
    weights mzdepot_internal.weights,
    is_coeluting boolean,
    spectrum_score float8,
    is_spectrum_predicted boolean
)
returns float8
language sql immutable parallel safe
as $$
    select case when is_coeluting then weights.standard when not is_coeluting then weights.standard_elsewhere else 0 end
        + coalesce(
            spectrum_score ^ 2 * case when is_spectrum_predicted then weights.predicted_spectrum else weights.spectrum end, 0
        )
$$;

comment on function mzdepot_internal.weigh_references is 'The evidence of an in-house standard and of a library spectrum.';
