create or replace function mzdepot_internal.ln_choose(n float8, k float8)
returns float8
language plpgsql immutable parallel safe
as $$
begin
    return mzdepot_internal.ln_factorial(n) - mzdepot_internal.ln_factorial(k) - mzdepot_internal.ln_factorial(n - k);
end
$$;

comment on function mzdepot_internal.ln_choose is 'The natural logarithm of a binomial coefficient.';
