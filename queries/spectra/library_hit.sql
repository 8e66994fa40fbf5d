create type mzdepot_internal.library_hit as (
    place integer,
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
    note text
);

comment on type mzdepot_internal.library_hit is 'A row of search_spectrum_batch, after the place of its query in the batch.';
