create or replace function mzdepot_internal.log_bell(deviation float8, spread float8)
returns float8
language sql immutable parallel safe
as $$
    -- Student's t with 4 degrees of freedom: real errors have far more outliers than a normal curve allows.
    select -2.5 * ln(1 + (deviation / spread) ^ 2 / 4) - ln(spread)
$$;

comment on function mzdepot_internal.log_bell is 'The log-density of a deviation, which is 0 at the top of a bell of spread 1.';
