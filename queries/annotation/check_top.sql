create or replace function mzdepot_internal.check_top(top integer)
returns integer
language sql immutable parallel safe
as $$
    select mzdepot_internal.check_range('top', coalesce(top, 2147483647), 1, 2147483647)::integer
$$;

comment on function mzdepot_internal.check_top is 'The last rank to report. Null stands for all.';
