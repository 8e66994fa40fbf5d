create type mzdepot_internal.species_match as (
    -- Of the feature.
    input_row integer,
    rt float8,
    is_significant boolean,
    partners mzdepot_internal.partner[],
    detection text,
    -- Of the compounds.
    adduct text,
    theoretical_mz float8,
    error_ppm float8,
    search_mass float8,
    search_formula text collate "C",
    lipid_class text,
    lipid_type text collate "C",
    carbons integer,
    double_bonds integer,
    lipid_species text collate "C",
    lipid_head text,
    -- The lipid species, or else the formula.
    species text,
    -- The lipid species, or else the skeleton. Null where the row may hold several skeletons.
    answer text collate "C",
    isomer_count integer,
    compound_ids bigint[],
    attestations real[],
    -- That of each compound's answer, the highest of them, and the sum of e to the renown over the answers.
    renowns float8[],
    best_renown float8,
    renown_odds float8,
    -- What the renown comes from, where the row has one answer.
    attestation float8,
    biospecimen_count integer,
    hmdb_id text,
    is_in_matrix boolean,
    literature float8,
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
    spectrum_explanation text,
    -- What the lipid rules found: this species, or else another.
    lipid_name text,
    lipid_score float8,
    other_lipid_score float8,
    has_lipid_chains boolean,
    lipid_explanation text,
    cross_section mzdepot_internal.ccs_match,
    -- What it takes the whole table to tell.
    is_possible boolean,
    rt_score float8,
    compared_count integer,
    agreeing_count float8,
    max_compared_count integer
);

comment on type mzdepot_internal.species_match is
    'The isomers that fit a feature as one adduct, and that share their standard and spectrum.';
