create or replace function mzdepot_internal.weigh_mass_error(
    weights mzdepot_internal.weights,
    error_ppm float8,
    mz float8,
    offset_ppm float8,
    spread_ppm float8
)
returns float8
language sql immutable parallel safe
as $$
    -- Below m/z 150, errors in ppm grow on most instruments.
    select weights.mass_error * mzdepot_internal.log_bell(error_ppm - offset_ppm, spread_ppm * sqrt(greatest(150 / mz, 1)))
$$;

comment on function mzdepot_internal.weigh_mass_error is 'The evidence of the mass error, on the table''s own scale.';
