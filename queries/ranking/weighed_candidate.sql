create type mzdepot_internal.weighed_candidate as (
    input_row integer,
    -- The sum of all evidence but the renown, which differs among the isomers.
    shared_log_odds float8,
    -- Of all its answers together, against 1 for none of the feature's candidates.
    odds float8,
    -- What each kind of evidence adds.
    ion float8,
    mass_error float8,
    partners float8,
    elution float8,
    reference float8,
    ccs float8,
    parent float8,
    partner_adduct text,
    terms jsonb,
    matched mzdepot_internal.species_match
);

comment on type mzdepot_internal.weighed_candidate is 'The isomers that fit a feature as one adduct, with their evidence.';
