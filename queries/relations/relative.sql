create type mzdepot.relative as (
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    differences text[],
    sources text[]
);

comment on type mzdepot.relative is 'A row of related_compounds: another compound of the same skeleton.';
comment on column mzdepot.relative.compound_id is 'The compound.';
comment on column mzdepot.relative.name is 'As in compound.';
comment on column mzdepot.relative.formula is 'As in compound.';
comment on column mzdepot.relative.inchikey is 'As in compound.';
comment on column mzdepot.relative.differences is 'Any of double_bond_stereo, stereo_centres, isotopes, protonation and unknown.';
comment on column mzdepot.relative.sources is 'As in compound.';
