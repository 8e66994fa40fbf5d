create type mzdepot.check_result as (
    check_name text,
    is_ok boolean,
    detail text
);

comment on type mzdepot.check_result is 'A row of check_warehouse: the outcome of one check.';
comment on column mzdepot.check_result.check_name is 'mass_index, compounds, shrink or rejects.';
comment on column mzdepot.check_result.is_ok is 'The check passes.';
comment on column mzdepot.check_result.detail is 'What it counted, in words.';
