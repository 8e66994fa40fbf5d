create type mzdepot.parsed_adduct as (
    adduct text,
    molecules integer,
    charge integer,
    mz_shift float8
);

comment on type mzdepot.parsed_adduct is 'A row of parse_adduct: an adduct and its arithmetic.';
comment on column mzdepot.parsed_adduct.adduct is 'The canonical name, such as [M+H]+.';
comment on column mzdepot.parsed_adduct.molecules is 'How many molecules the ion holds: 2 for [2M+H]+.';
comment on column mzdepot.parsed_adduct.charge is 'The signed charge; 0 for the neutral molecule M.';
comment on column mzdepot.parsed_adduct.mz_shift is 'm/z = molecules * M / |charge| + mz_shift.';
