create table mzdepot_store.spectrum_index (
    spectrum_id bigint not null,
    compound_id bigint not null,
    precursor_mz double precision,
    rt double precision,
    polarity integer not null,
    is_predicted boolean not null,
    is_compound_predicted boolean not null,
    source text collate "C" not null,
    energy_level text,
    cleaned_mz double precision[] not null,
    cleaned_weights double precision[] not null,
    constraint spectrum_index_pkey primary key (spectrum_id)
);
create index spectrum_index_compound on mzdepot_store.spectrum_index (compound_id);
create index spectrum_index_precursor on mzdepot_store.spectrum_index (precursor_mz);

create table mzdepot_store.peak_index (
    segment integer not null,
    bin integer not null,
    polarity integer not null,
    kind text collate "C" not null,
    mz double precision[] not null,
    spectrum_ids bigint[] not null,
    weights real[] not null
);
create index peak_index_bin on mzdepot_store.peak_index (kind, bin, polarity, segment);
