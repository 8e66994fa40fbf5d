create or replace function mzdepot_internal.weigh_partners(
    weights mzdepot_internal.weights,
    parent_strength float8,
    child_strength float8
)
returns float8
language sql immutable parallel safe
as $$
    select weights.parent_ion * coalesce(parent_strength, 0) + weights.child_ion * coalesce(child_strength, 0)
$$;

comment on function mzdepot_internal.weigh_partners is 'The evidence of the compound''s other ions.';
