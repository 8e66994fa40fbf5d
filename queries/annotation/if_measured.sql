create or replace function mzdepot_internal.if_measured(value float8)
returns float8
language sql immutable parallel safe
as $$
    select case when value > 0 and value < 'infinity' then value end
$$;

comment on function mzdepot_internal.if_measured is
    'Null for a time or an intensity that stands for unknown: zero, negative or not finite.';
