create type mzdepot.value_match as (
    query integer,
    target integer,
    adduct text,
    query_adduct text,
    error_da float8,
    error_ppm float8,
    rt_error float8
);

comment on type mzdepot.value_match is 'A row of match_values: a query and a target that agree.';
comment on column mzdepot.value_match.query is 'The position of the query, from 1.';
comment on column mzdepot.value_match.target is 'The position of the target, from 1.';
comment on column mzdepot.value_match.adduct is 'The adduct of the target, where one applies.';
comment on column mzdepot.value_match.query_adduct is 'The adduct of the query, where query_adducts is given.';
comment on column mzdepot.value_match.error_da is 'The query minus the target, as m/z or as neutral masses.';
comment on column mzdepot.value_match.error_ppm is 'error_da, relative to the target.';
comment on column mzdepot.value_match.rt_error is 'The query''s RT minus the target''s.';
