create or replace function mzdepot_internal.weigh_lipid_rules(
    weights mzdepot_internal.weights,
    own_score float8,
    other_score float8,
    has_chains boolean
)
returns float8
language sql immutable parallel safe
as $$
    select coalesce(own_score * weights.lipid_rules, other_score * weights.other_lipid, 0)
        + case when has_chains then weights.lipid_chains else 0 end
$$;

comment on function mzdepot_internal.weigh_lipid_rules is 'The evidence of the lipid that the rules find in the feature''s spectrum.';
