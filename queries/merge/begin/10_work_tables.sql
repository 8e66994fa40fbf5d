-- Temporary tables vanish with the transaction, so a killed load leaves nothing to clean up.
set local jit = off;
set local work_mem = '48MB';
set local hash_mem_multiplier = 1;
set local statement_timeout = 0;
set local default_statistics_target = 20;

drop table if exists pg_temp.pending_change, pg_temp.touched cascade;

create temp table pending_change (
    record_id bigint not null,
    is_added boolean not null,
    source text collate "C" not null,
    accession text collate "C" not null
) on commit drop;

-- The compounds that have to be derived anew.
create temp table touched (compound_id bigint not null) on commit drop;
