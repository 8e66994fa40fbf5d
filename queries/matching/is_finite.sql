create or replace function mzdepot_internal.is_finite(value float8)
returns boolean
language sql immutable parallel safe
as $$
    -- NaN sorts above infinity.
    select coalesce(abs(value) < 'infinity', false)
$$;

comment on function mzdepot_internal.is_finite is 'False for null, NaN and infinity.';
