create or replace function mzdepot_internal.net_changes(from_release integer, to_release integer)
returns table (record_id bigint, is_added boolean)
language plpgsql stable parallel safe
set plan_cache_mode = force_custom_plan
as $$
declare
    latest constant integer := coalesce(mzdepot.current_release(), 0);
    oldest constant integer := (
        select coalesce(max(release_id) + 1, 0) from mzdepot_store.release where is_pruned
    );
    asked integer;
    argument text;
begin
    for argument, asked in values ('from_release', coalesce(from_release, latest)), ('to_release', to_release) loop
        if asked is null or asked not between 0 and latest then
            raise 'There is no release %. The latest is %', asked, latest using errcode = '22000', column = argument;
        elsif asked < oldest then
            raise 'Release % has been pruned. The oldest is %', asked, oldest using errcode = '22000', column = argument;
        end if;
    end loop;

    -- A version is added and removed by turns, so an even number of changes cancels out.
    return query
    select change.record_id, (count(*) filter (where change.is_added) * 2 > count(*)) = (to_release > from_release)
    from mzdepot_store.record_change as change
    where change.release_id > least(from_release, to_release)
        and change.release_id <= greatest(from_release, to_release)
    group by change.record_id
    having mod(count(*), 2) = 1;
end
$$;

comment on function mzdepot_internal.net_changes is
    'The record versions to add and remove to get from one release to another, in either direction.';
