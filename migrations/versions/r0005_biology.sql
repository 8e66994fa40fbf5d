alter table mzdepot_store.record add origins text[];
alter table mzdepot_store.compound add origins text[];
alter table mzdepot_store.mass_index add origins text[];

create table mzdepot_store.biology (
    section text collate "C" not null,
    record_id bigint not null,
    entries jsonb not null,
    constraint biology_pkey primary key (section, record_id)
);
