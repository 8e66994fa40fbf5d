create type mzdepot_internal.weights as (
    baseline float8,
    attestation float8,
    biospecimens float8,
    hmdb_age float8,
    matrix float8,
    plain_ion float8,
    unfit_ion float8,
    main_ion float8,
    usual_ion float8,
    possible_ion float8,
    stated_adduct float8,
    impossible_ion float8,
    mass_error float8,
    parent_ion float8,
    child_ion float8,
    elution_order float8,
    standard float8,
    standard_elsewhere float8,
    spectrum float8,
    predicted_spectrum float8,
    isotope_link float8,
    other_link float8,
    literature float8,
    uncurated float8
);

comment on type mzdepot_internal.weights is 'The rows of evidence_weight side by side.';
