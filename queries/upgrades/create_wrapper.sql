create or replace procedure mzdepot_internal.create_wrapper(
    wrapper text,
    target regproc,
    fixed_arguments jsonb default '{}',
    former regproc default null
)
language plpgsql
as $$
declare
    called constant pg_proc := (select pg_proc from pg_proc where oid = target);
    model constant pg_proc := (select pg_proc from pg_proc where oid = coalesce(former, target));
    declared text;
    passed text;
    kept_columns text;
begin
    select
        string_agg(
            format('%I %s', name, format_type(type, null))
                || coalesce(' default ' || pg_get_function_arg_default(target, place::integer), ''),
            ', ' order by place
        ),
        string_agg(format('%I => $%s', name, own_place), ', ' order by place)
    into declared, passed
    from (
        select *, row_number() over (order by place) as own_place
        from unnest(called.proargnames, called.proargtypes::oid[]) with ordinality as argument (name, type, place)
        where place <= model.pronargs and not fixed_arguments ? name
    ) as argument;

    select concat_ws(', ', passed, string_agg(format('%I => %L', key, value), ', '))
    into passed
    from jsonb_each_text(fixed_arguments);

    -- Unlike a named type, `returns table` does not gain the target's new columns.
    select string_agg(format('returned.%I', name), ', ' order by place)
    into kept_columns
    from unnest(model.proargnames) with ordinality as parameter (name, place)
    where place > model.pronargs;

    execute format(
        'create or replace function %s(%s) returns %s language sql %s parallel %s %s as %L',
        wrapper,
        declared,
        pg_get_function_result(model.oid),
        case called.provolatile when 'i' then 'immutable' when 's' then 'stable' else 'volatile' end,
        case called.proparallel when 's' then 'safe' when 'r' then 'restricted' else 'unsafe' end,
        case when called.proretset then 'rows ' || called.prorows end,
        format(
            case when called.proretset then 'select %s from %s.%I(%s) as returned' else 'select %2$s.%I(%s)' end,
            coalesce(kept_columns, '*'), called.pronamespace::regnamespace, called.proname, passed
        )
    );
end
$$;

comment on procedure mzdepot_internal.create_wrapper is
    'Defines a function that passes its arguments on to the target by name. It has the target''s arguments, except the fixed ones. Given a former version of the target, it has that one''s arguments and columns.';
