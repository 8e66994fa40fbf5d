create type mzdepot.closest_target as (
    query integer,
    target integer,
    difference float8
);

comment on type mzdepot.closest_target is 'A row of closest: a query and its nearest target.';
comment on column mzdepot.closest_target.query is 'The position of the query, from 1.';
comment on column mzdepot.closest_target.target is 'The position of its target. Null if it has none.';
comment on column mzdepot.closest_target.difference is 'The query minus the target.';
