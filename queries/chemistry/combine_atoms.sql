create or replace function mzdepot_internal.combine_atoms(atoms jsonb, other jsonb, factor numeric)
returns jsonb
language sql immutable strict parallel safe
as $$
    with term as (
        select key as symbol, value::numeric as count from jsonb_each_text(atoms)
        union all
        select key, value::numeric * factor from jsonb_each_text(other)
    ),
    total as (
        select symbol, sum(count) as count from term group by symbol
    )
    select coalesce(jsonb_object_agg(symbol, count), '{}') from total where count <> 0
$$;

comment on function mzdepot_internal.combine_atoms is
    'atoms + factor * other, for counts by symbol of either sign. Counts that cancel are left out.';
