create or replace view mzdepot.status as
select
    source,
    version,
    release_id,
    published_at,
    coalesce(records.record_count, 0) as record_count,
    coalesce(compounds.compound_count, 0) as compound_count,
    coalesce(compounds.shared_count, 0) as shared_count,
    coalesce(records.spectrum_count, 0) as spectrum_count,
    rejected_count,
    coalesce(conflicts.conflict_count, 0) as conflict_count,
    terms
from mzdepot.source
left join (
    select source collate "C", count(*) as record_count, sum(spectrum_count) as spectrum_count
    from mzdepot_store.record
    where is_current
    group by source
) as records using (source)
left join (
    select source, count(*) as compound_count, count(*) filter (where cardinality(sources) > 1) as shared_count
    from mzdepot.compound, unnest(sources) as source
    group by source
) as compounds using (source)
left join (
    select source, count(*) as conflict_count from mzdepot.conflict group by source
) as conflicts using (source);

comment on view mzdepot.status is 'The sources of the current release, with their counts.';
comment on column mzdepot.status.source is 'The source.';
comment on column mzdepot.status.version is 'The source''s own version, where it is known.';
comment on column mzdepot.status.release_id is 'The release that last loaded it.';
comment on column mzdepot.status.published_at is 'When that was.';
comment on column mzdepot.status.record_count is 'Its current records.';
comment on column mzdepot.status.compound_count is 'The compounds that they belong to.';
comment on column mzdepot.status.shared_count is 'How many of those compounds another source has too.';
comment on column mzdepot.status.spectrum_count is 'Its spectra.';
comment on column mzdepot.status.rejected_count is 'Entries that could not be loaded.';
comment on column mzdepot.status.conflict_count is 'Its rows in conflict.';
comment on column mzdepot.status.terms is 'What its owners allow.';
