create or replace function mzdepot_internal.rounded(value float8, decimals integer)
returns float8
language sql immutable parallel safe
as $$
    -- Far faster than through numeric. Adding 0 turns -0 into 0.
    select round(value * 10::float8 ^ decimals) / 10::float8 ^ decimals + 0
$$;

comment on function mzdepot_internal.rounded is 'A number as results show it.';
