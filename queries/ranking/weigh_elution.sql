create or replace function mzdepot_internal.weigh_elution(weights mzdepot_internal.weights, log_ratio float8)
returns float8
language sql immutable parallel safe
as $$
    select weights.elution_order * coalesce(log_ratio, 0)
$$;

comment on function mzdepot_internal.weigh_elution is 'The evidence of a lipid''s retention time.';
