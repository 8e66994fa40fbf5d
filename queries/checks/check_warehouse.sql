create or replace function mzdepot.check_warehouse()
returns setof mzdepot.check_result
language sql stable
as $$
    select *
    from mzdepot_internal.check_compounds(array(
        select compound_id from mzdepot_store.identity
        union
        select compound_id from mzdepot_store.mass_index
    ))

    union all

    select checked.check_name, checked.is_ok, format('release %s: %s', load.release_id, checked.detail)
    from mzdepot_store.release as load
    cross join mzdepot_internal.check_load(load) as checked
    where load.release_id in (select release_id from mzdepot.source)
$$;

comment on function mzdepot.check_warehouse is
    'The checks that a release passes before it is published, run on the whole warehouse.';
