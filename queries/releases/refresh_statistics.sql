create or replace procedure mzdepot_internal.refresh_statistics(variadic tables text[])
language plpgsql
as $$
declare
    grown regclass;
begin
    for grown in
        select oid
        from pg_class
        where relnamespace = 'mzdepot_store'::regnamespace
            and relname = any(tables)
            and pg_stat_get_xact_tuples_inserted(oid) > 0.1 * greatest(reltuples, 0)
    loop
        execute format('analyze %s', grown);
    end loop;
end
$$;

comment on procedure mzdepot_internal.refresh_statistics is
    'Analyses the tables that this transaction has grown by a tenth, for the plans of the steps that follow.';
