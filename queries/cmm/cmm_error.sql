create or replace function mzdepot_internal.cmm_error(error_ppm float8)
returns bigint
language sql immutable parallel safe
as $$
    select floor(abs(error_ppm) + 0.5)::bigint
$$;

comment on function mzdepot_internal.cmm_error is 'An error as CEU Mass Mediator shows it: unsigned, and rounded half up.';
