create or replace function mzdepot_internal.ln_factorial(n float8)
returns float8
language sql immutable parallel safe
as $$
    -- From 30 on, Stirling's series is as exact as a float8.
    select case
        when n < 30 then ln(factorial(n::bigint)::float8)
        else (n + 0.5) * ln(n) - n + ln(2 * pi()) / 2 + 1 / (12 * n) - 1 / (360 * n ^ 3) + 1 / (1260 * n ^ 5)
    end
$$;

comment on function mzdepot_internal.ln_factorial is 'The natural logarithm of n!.';
