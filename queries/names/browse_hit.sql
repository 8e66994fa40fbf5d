create type mzdepot.browse_hit as (
    compound_id bigint,
    name text,
    matched_name text,
    formula text,
    monoisotopic_mass float8,
    inchikey text,
    kind text,
    is_predicted boolean,
    hmdb_id text,
    kegg_id text,
    lipidmaps_id text,
    match_count bigint,
    is_truncated boolean
);

comment on type mzdepot.browse_hit is 'A row of browse: a compound with the name or formula.';
comment on column mzdepot.browse_hit.compound_id is 'The compound.';
comment on column mzdepot.browse_hit.name is 'As in compound.';
comment on column mzdepot.browse_hit.matched_name is 'The name, synonym or shorthand that matches.';
comment on column mzdepot.browse_hit.formula is 'As in compound.';
comment on column mzdepot.browse_hit.monoisotopic_mass is 'As in compound.';
comment on column mzdepot.browse_hit.inchikey is 'As in compound.';
comment on column mzdepot.browse_hit.kind is 'As in compound.';
comment on column mzdepot.browse_hit.is_predicted is 'As in compound.';
comment on column mzdepot.browse_hit.hmdb_id is 'As in compound.';
comment on column mzdepot.browse_hit.kegg_id is 'As in compound.';
comment on column mzdepot.browse_hit.lipidmaps_id is 'As in compound.';
comment on column mzdepot.browse_hit.match_count is 'How many compounds were found in all.';
comment on column mzdepot.browse_hit.is_truncated is 'max_rows cut some of them off.';
