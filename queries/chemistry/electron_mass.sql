create or replace function mzdepot_internal.electron_mass()
returns float8
language sql immutable parallel safe
as $$
    select 0.000548579909065::float8
$$;

comment on function mzdepot_internal.electron_mass is 'In daltons (CODATA 2018).';
