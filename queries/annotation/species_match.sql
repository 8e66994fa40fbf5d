create type mzdepot_internal.species_match as (
    -- Of the feature.
    input_row integer,
    rt float8,
    is_significant boolean,
    partners mzdepot_internal.partner[],
    detection text,
    -- Of the species.
    adduct text,
    theoretical_mz float8,
    error_ppm float8,
    search_mass float8,
    search_formula text,
    lipid_class text,
    lipid_type text,
    carbons integer,
    double_bonds integer,
    -- The lipid species, or else the formula.
    species text,
    compound_ids bigint[],
    attestations real[],
    is_stated_adduct boolean,
    -- Whether narrowing kept this adduct. Null where nothing narrows.
    is_kept boolean,
    -- Whether its standard co-elutes. Null where there is none to compare with.
    is_coeluting boolean,
    rt_error float8,
    retention_index_error float8,
    standard_explanation text,
    spectrum_score float8,
    matched_peaks integer,
    spectrum_id bigint,
    is_spectrum_predicted boolean,
    spectrum_explanation text
);

comment on type mzdepot_internal.species_match is
    'The isomers that fit a feature as one adduct, and that share their standard and spectrum.';
