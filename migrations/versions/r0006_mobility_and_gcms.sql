alter table mzdepot_store.spectrum add retention_index double precision, add derivative text;

create table mzdepot_store.cross_section (
    record_id bigint not null,
    adduct text not null,
    ccs double precision not null,
    gas text not null,
    is_predicted boolean not null
);
create index cross_section_record on mzdepot_store.cross_section (record_id);

create table mzdepot_store.ei_index (
    spectrum_id bigint not null,
    source text collate "C" not null,
    is_predicted boolean not null,
    retention_index double precision,
    masses integer[] not null,
    heights real[] not null,
    main_masses integer[] not null,
    constraint ei_index_pkey primary key (spectrum_id)
);
create index ei_index_main_masses on mzdepot_store.ei_index using gin (main_masses);
