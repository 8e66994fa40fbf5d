create or replace function mzdepot_internal.weigh_ccs(
    weights mzdepot_internal.weights,
    error_percent float8,
    is_predicted boolean
)
returns float8
language sql immutable parallel safe
as $$
    -- The spreads, in percent, of one ion between laboratories, and of other ions of its m/z.
    -- `python -m benchmarks.ccs` fits them.
    select coalesce(
        case when is_predicted then weights.predicted_ccs else weights.ccs end
            * (mzdepot_internal.log_bell(error_percent, 1.2) - mzdepot_internal.log_bell(error_percent, 1.9)),
        0
    )
$$;

comment on function mzdepot_internal.weigh_ccs is 'The evidence of the CCS error: how much likelier it is for the right ion than for an isobar.';
