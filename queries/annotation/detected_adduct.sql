create type mzdepot.detected_adduct as (
    feature integer,
    adduct text,
    basis text,
    partner_adduct text,
    partner_mz float8,
    other_adducts text[]
);

comment on type mzdepot.detected_adduct is 'A row of detect_adducts: the adduct that another peak shows a feature to be.';
comment on column mzdepot.detected_adduct.feature is 'The position of the feature, from 1.';
comment on column mzdepot.detected_adduct.adduct is 'The adduct that explains the peaks best.';
comment on column mzdepot.detected_adduct.basis is 'Where the other peak is: composite or rt-group.';
comment on column mzdepot.detected_adduct.partner_adduct is 'The adduct of the other peak.';
comment on column mzdepot.detected_adduct.partner_mz is 'The m/z of the other peak.';
comment on column mzdepot.detected_adduct.other_adducts is 'Adducts that explain the peaks as well.';
