create type mzdepot.query_relative as (
    query text,
    query_compound_id bigint,
    query_name text,
    is_ambiguous boolean,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    differences text[],
    sources text[]
);

comment on type mzdepot.query_relative is 'A row of related_compounds: the compound behind an id or name, and another of its skeleton.';
comment on column mzdepot.query_relative.query is 'The text as given.';
comment on column mzdepot.query_relative.query_compound_id is 'The compound that the query stands for. Null if it is unknown.';
comment on column mzdepot.query_relative.query_name is 'The name of that compound.';
comment on column mzdepot.query_relative.is_ambiguous is 'As in lookup_hit.';
comment on column mzdepot.query_relative.compound_id is 'The other compound. Null if there is none.';
comment on column mzdepot.query_relative.name is 'As in compound.';
comment on column mzdepot.query_relative.formula is 'As in compound.';
comment on column mzdepot.query_relative.inchikey is 'As in compound.';
comment on column mzdepot.query_relative.differences is 'Any of double_bond_stereo, stereo_centres, isotopes, protonation and unknown.';
comment on column mzdepot.query_relative.sources is 'As in compound.';
