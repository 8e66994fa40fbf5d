create or replace function mzdepot_internal.attestation(
    source_count integer,
    status text,
    kegg_pathway_count bigint,
    other_pathway_count bigint,
    spectrum_count bigint
)
returns real
language sql immutable parallel safe
as $$
    -- A sum and not an order of precedence: one more listing must not outweigh thirty pathways.
    -- HMDB has a pathway for each of thousands of expected lipids, so those count for little.
    select source_count
        + mzdepot_internal.status_weight(status)
        + 1.5 * ln(1 + kegg_pathway_count::float8)
        + 0.1 * ln(1 + other_pathway_count::float8)
        + 0.3 * ln(1 + spectrum_count::float8)
$$;

comment on function mzdepot_internal.attestation is
    'How well known a compound is. It orders candidates that the evidence cannot tell apart.';
