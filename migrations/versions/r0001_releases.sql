create table mzdepot_store.installation (
    program_version text not null,
    queries_fingerprint text not null,
    merge_fingerprint text not null,
    constraint installation_pkey primary key (program_version)
);

create table mzdepot_store.release (
    release_id integer not null,
    action text not null,
    source text,
    version text,
    checksum text,
    terms text,
    paths text[] not null,
    url text,
    rolled_back_to integer,
    published_at timestamp with time zone not null,
    program_version text not null,
    added_count integer not null,
    changed_count integer not null,
    withdrawn_count integer not null,
    unchanged_count integer not null,
    rejected_count integer not null,
    is_shrink_allowed boolean not null,
    loads_in_effect integer[] not null,
    is_pruned boolean not null,
    constraint release_pkey primary key (release_id)
);

create table mzdepot_store.record_change (
    release_id integer not null,
    record_id bigint not null,
    is_added boolean not null,
    constraint record_change_pkey primary key (release_id, record_id)
);

create table mzdepot_store.reject (
    release_id integer not null,
    position integer not null,
    place text not null,
    accession text,
    reason text not null
);
create index reject_release on mzdepot_store.reject (release_id);
