create type mzdepot.parsed_lipid as (
    lipid_species text,
    lipid_key text
);

comment on type mzdepot.parsed_lipid is 'A row of parse_lipid: lipid shorthand in its canonical spelling.';
comment on column mzdepot.parsed_lipid.lipid_species is 'The sum composition, such as Cer 34:1;O2.';
comment on column mzdepot.parsed_lipid.lipid_key is 'At the level that the name states, such as Cer 18:1;O2/16:0.';
