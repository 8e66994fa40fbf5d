create or replace function mzdepot.current_release()
returns integer
language sql stable parallel safe
as $$
    select max(release_id) from mzdepot_store.release
$$;

comment on function mzdepot.current_release is
    'The release that the calling statement sees. Null before the first load.';
