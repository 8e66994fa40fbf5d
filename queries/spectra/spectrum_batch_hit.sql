create type mzdepot.spectrum_batch_hit as (
    query integer,
    query_id text,
    precursor_mz float8,
    spectrum_id bigint,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    score float8,
    matched_peaks integer,
    rank integer,
    reverse_score float8,
    presence_ratio float8,
    source text,
    accession text,
    library_precursor_mz float8,
    adduct text,
    collision_energy text,
    is_predicted boolean,
    note text,
    species text,
    evidence text,
    other_chains text[],
    derivative text,
    library_retention_index float8,
    retention_index_error float8
);

comment on type mzdepot.spectrum_batch_hit is 'A row of search_spectrum_batch: a query, and a library spectrum that is like it.';
comment on column mzdepot.spectrum_batch_hit.query is 'The number of the spectrum, from 1 unless given.';
comment on column mzdepot.spectrum_batch_hit.query_id is 'The caller''s own id of the spectrum.';
comment on column mzdepot.spectrum_batch_hit.precursor_mz is 'The query''s, as given.';
comment on column mzdepot.spectrum_batch_hit.spectrum_id is 'The library spectrum.';
comment on column mzdepot.spectrum_batch_hit.compound_id is 'Null for a lipid that the rules name, and in the one row of a query without a hit.';
comment on column mzdepot.spectrum_batch_hit.name is 'As in compound. In a lipid search, the shorthand at the level that the peaks prove.';
comment on column mzdepot.spectrum_batch_hit.formula is 'As in compound.';
comment on column mzdepot.spectrum_batch_hit.inchikey is 'As in compound.';
comment on column mzdepot.spectrum_batch_hit.score is 'From 0 to 1.';
comment on column mzdepot.spectrum_batch_hit.matched_peaks is 'How many peaks were paired.';
comment on column mzdepot.spectrum_batch_hit.rank is 'From 1 within the query.';
comment on column mzdepot.spectrum_batch_hit.reverse_score is 'The score without the unmatched peaks of the query.';
comment on column mzdepot.spectrum_batch_hit.presence_ratio is 'The matched share of the library spectrum''s peaks.';
comment on column mzdepot.spectrum_batch_hit.source is 'As in spectrum.';
comment on column mzdepot.spectrum_batch_hit.accession is 'As in spectrum.';
comment on column mzdepot.spectrum_batch_hit.library_precursor_mz is 'As search_precursor_mz in spectrum.';
comment on column mzdepot.spectrum_batch_hit.adduct is 'As in spectrum.';
comment on column mzdepot.spectrum_batch_hit.collision_energy is 'As in spectrum.';
comment on column mzdepot.spectrum_batch_hit.is_predicted is 'The spectrum was computed, not measured.';
comment on column mzdepot.spectrum_batch_hit.note is 'Why the query could not be searched.';
comment on column mzdepot.spectrum_batch_hit.species is 'In a lipid search, the sum composition.';
comment on column mzdepot.spectrum_batch_hit.evidence is 'In a lipid search, the peaks that prove the name.';
comment on column mzdepot.spectrum_batch_hit.other_chains is 'In a lipid search, the weaker lipids of this species that were isolated with it.';
comment on column mzdepot.spectrum_batch_hit.derivative is 'As in spectrum. The compound is the one before derivatisation.';
comment on column mzdepot.spectrum_batch_hit.library_retention_index is 'As retention_index in spectrum.';
comment on column mzdepot.spectrum_batch_hit.retention_index_error is 'The query''s retention index minus the library''s.';
