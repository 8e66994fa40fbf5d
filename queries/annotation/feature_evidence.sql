create type mzdepot_internal.feature_evidence as (
    input_row integer,
    feature integer,
    feature_id text,
    mz float8,
    searched_mz float8,
    rt float8,
    retention_index float8,
    is_significant boolean,
    rt_group integer,
    -- Null unless the feature states an adduct.
    own_search mzdepot_internal.mass_search,
    partners mzdepot_internal.partner[],
    standards mzdepot_internal.standard_match[],
    supports mzdepot_internal.spectrum_support[],
    singled_out_ids bigint[],
    lipids mzdepot_internal.lipid_support[],
    cross_sections mzdepot_internal.ccs_match[],
    stated_adducts text[],
    detected_adduct text,
    detection text,
    narrowed_adducts text[],
    why_not_searched text
);

comment on type mzdepot_internal.feature_evidence is
    'All that is known of a feature before any compound is considered: its partners, adduct, standards, spectra and CCS.';
