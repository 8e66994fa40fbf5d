create or replace function mzdepot_internal.at_most_one(score float8)
returns float8
language sql immutable parallel safe
as $$
    select case when score > 1 - 1e-12 then 1 else score end
$$;

comment on function mzdepot_internal.at_most_one is 'Makes equal spectra score exactly 1, whatever the rounding.';
