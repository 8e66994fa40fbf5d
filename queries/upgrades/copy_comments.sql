create or replace procedure mzdepot_internal.copy_comments(target regclass, model regclass)
language plpgsql
as $$
declare
    shared record;
begin
    for shared in
        select own.attname, col_description(model, other.attnum) as text
        from pg_attribute as own
        join pg_attribute as other on other.attrelid = model and other.attname = own.attname
        where own.attrelid = target and own.attnum > 0
    loop
        execute format('comment on column %s.%I is %L', target, shared.attname, shared.text);
    end loop;
end
$$;

comment on procedure mzdepot_internal.copy_comments is 'Gives the columns of a view the comments of their namesakes in another view or type.';
