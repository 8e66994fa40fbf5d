create type mzdepot_internal.scored_species as (
    compound_ids bigint[],
    attestations real[],
    adduct text,
    theoretical_mz float8,
    error_ppm float8,
    species text,
    isomer_count integer,
    is_possible boolean,
    is_stated_adduct boolean,
    -- Whether its standard co-elutes. Null where there is none to compare with.
    is_coeluting boolean,
    rt_error float8,
    retention_index_error float8,
    spectrum_score float8,
    matched_peaks integer,
    spectrum_id bigint,
    is_spectrum_predicted boolean,
    ionization_score float8,
    adduct_score float8,
    rt_score float8,
    score float8,
    explanation text
);

comment on type mzdepot_internal.scored_species is 'The isomers that share all their evidence for one feature.';
