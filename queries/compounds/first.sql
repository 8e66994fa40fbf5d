create or replace function mzdepot_internal.earlier(anyelement, anyelement)
returns anyelement
language sql immutable strict
as $$ select $1 $$;

create or replace aggregate mzdepot_internal.first(anyelement) (
    sfunc = mzdepot_internal.earlier,
    stype = anyelement
);

comment on function mzdepot_internal.earlier is 'The step of the aggregate first.';
comment on aggregate mzdepot_internal.first(anyelement) is 'The first value that is not null.';
