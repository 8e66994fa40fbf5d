create or replace function mzdepot_internal.rounded_score(score float8)
returns float8
language sql immutable parallel safe
as $$
    select round(score * 1e12::float8) / 1e12::float8
$$;

create or replace function mzdepot_internal.rounded_bound(bound float8)
returns float8
language sql immutable parallel safe
as $$
    select mzdepot_internal.rounded_score(bound + 1e-14::float8)
$$;

comment on function mzdepot_internal.rounded_score is
    'Takes off the noise of the arithmetic, so that equal spectra score exactly 1 and equal scores are a tie.';
comment on function mzdepot_internal.rounded_bound is 'A bound that can be compared with rounded scores.';
