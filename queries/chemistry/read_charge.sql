create or replace function mzdepot_internal.read_charge(written text)
returns int
language sql immutable strict parallel safe
as $$
    select
        coalesce(nullif(btrim(written, '+-'), '')::int, length(written))
        * case when written like '%-%' then -1 else 1 end
$$;

comment on function mzdepot_internal.read_charge is 'The value of a charge written as +, ++, 2+ or -3.';
