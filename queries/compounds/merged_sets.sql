create or replace function mzdepot_internal.set_union(text[], text[])
returns text[]
language sql immutable strict
as $$
    select array(select distinct member collate "C" from unnest($1 || $2) as member order by 1)
$$;

create or replace aggregate mzdepot_internal.merged_sets(text[]) (
    sfunc = mzdepot_internal.set_union,
    stype = text[]
);

comment on function mzdepot_internal.set_union is 'The step of the aggregate merged_sets.';
comment on aggregate mzdepot_internal.merged_sets(text[]) is 'The members of all the arrays, once each.';
