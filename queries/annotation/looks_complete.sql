create or replace function mzdepot_internal.looks_complete(rt float8[], is_significant boolean[])
returns boolean
language sql immutable parallel safe
as $$
    select coalesce(false = any(is_significant), false)
        or (select count(mzdepot_internal.if_measured(value)) from unnest(rt) as value) >= 100
$$;

comment on function mzdepot_internal.looks_complete is
    'Whether a table seems to be a whole export: it has features that are not significant, or is too long to be typed.';
