create type mzdepot.fragment_hit as (
    spectrum_id bigint,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    matched_mz float8[],
    intensity_percent float8,
    source text,
    accession text,
    precursor_mz float8,
    mode text,
    adduct text,
    collision_energy text,
    is_predicted boolean
);

comment on type mzdepot.fragment_hit is 'A row of search_fragments: a library spectrum with the fragments or losses.';
comment on column mzdepot.fragment_hit.spectrum_id is 'The library spectrum.';
comment on column mzdepot.fragment_hit.compound_id is 'The compound.';
comment on column mzdepot.fragment_hit.name is 'As in compound.';
comment on column mzdepot.fragment_hit.formula is 'As in compound.';
comment on column mzdepot.fragment_hit.inchikey is 'As in compound.';
comment on column mzdepot.fragment_hit.matched_mz is 'The peaks that match, rising.';
comment on column mzdepot.fragment_hit.intensity_percent is 'The weakest of them, relative to the base peak.';
comment on column mzdepot.fragment_hit.source is 'As in spectrum.';
comment on column mzdepot.fragment_hit.accession is 'As in spectrum.';
comment on column mzdepot.fragment_hit.precursor_mz is 'As search_precursor_mz in spectrum.';
comment on column mzdepot.fragment_hit.mode is 'As in spectrum.';
comment on column mzdepot.fragment_hit.adduct is 'As in spectrum.';
comment on column mzdepot.fragment_hit.collision_energy is 'As in spectrum.';
comment on column mzdepot.fragment_hit.is_predicted is 'The spectrum was computed, not measured.';
