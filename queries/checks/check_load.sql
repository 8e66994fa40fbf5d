create or replace function mzdepot_internal.check_load(load mzdepot_store.release)
returns setof mzdepot.check_result
language sql stable
as $$
    with counted as (
        select
            load.changed_count + load.unchanged_count + load.withdrawn_count as before_count,
            load.added_count + load.changed_count + load.unchanged_count as loaded_count
    )

    select
        'shrink',
        load.withdrawn_count * 5 <= before_count or load.allow_shrink,
        format('%s loses %s of its %s records', load.source, load.withdrawn_count, before_count)
    from counted
    where load.action = 'load'

    union all

    select
        'rejects',
        load.rejected_count <= loaded_count or load.allow_shrink,
        format(
            '%s of %s entries for %s are rejected',
            load.rejected_count, load.rejected_count + loaded_count, load.source
        )
    from counted
    where load.action <> 'rollback'
$$;

comment on function mzdepot_internal.check_load is
    'Whether a load keeps four fifths of its source and is not mostly rejects, unless its maintainer allowed that.';
