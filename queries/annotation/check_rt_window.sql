create or replace function mzdepot_internal.check_rt_window(rt_window float8)
returns float8
language sql immutable parallel safe
as $$
    select mzdepot_internal.check_range('rt_window', rt_window, 0.0001, 5)
$$;

comment on function mzdepot_internal.check_rt_window is 'The window itself, if features that far apart could co-elute.';
