-- One row for every record that was read.
create temp table staged_entry (
    record_id bigint not null,
    digest uuid not null,
    accession text collate "C" not null,
    place text not null
) on commit drop;

-- Only the versions that the warehouse has never held are staged in full.
create temp table staged_record on commit drop as table mzdepot_store.record with no data;
alter table staged_record drop column compound_id, drop column is_current;

create temp table staged_spectrum on commit drop as table mzdepot_store.spectrum with no data;
create temp table staged_ion on commit drop as table mzdepot_store.ion with no data;
create temp table staged_cross_section on commit drop as table mzdepot_store.cross_section with no data;
create temp table staged_migration on commit drop as table mzdepot_store.migration with no data;
create temp table staged_biology on commit drop as table mzdepot_store.biology with no data;
create temp table staged_reject on commit drop as table mzdepot_store.reject with no data;
