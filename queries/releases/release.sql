create or replace view mzdepot.release as
select
    release_id, action, source, version, published_at, added_count, changed_count, withdrawn_count,
    unchanged_count, rejected_count, rolled_back_to, is_pruned, checksum, paths, url, program_version
from mzdepot_store.release;

comment on view mzdepot.release is 'Every load and rollback.';
comment on column mzdepot.release.release_id is 'Counts up from 1, without gaps.';
comment on column mzdepot.release.action is 'load replaced a source, add extended one, rollback returned to an earlier release.';
comment on column mzdepot.release.source is 'The source that was loaded.';
comment on column mzdepot.release.version is 'The source''s own version, where it is known.';
comment on column mzdepot.release.published_at is 'When it was made.';
comment on column mzdepot.release.added_count is 'Records with a new accession.';
comment on column mzdepot.release.changed_count is 'Records whose content changed.';
comment on column mzdepot.release.withdrawn_count is 'Records that went away.';
comment on column mzdepot.release.unchanged_count is 'Records of the input that were there already.';
comment on column mzdepot.release.rejected_count is 'Entries that could not be loaded.';
comment on column mzdepot.release.rolled_back_to is 'The release that a rollback returned to.';
comment on column mzdepot.release.is_pruned is 'Its content can no longer be compared or returned to.';
comment on column mzdepot.release.checksum is 'SHA-256 of the input file, or of the checksums of several.';
comment on column mzdepot.release.paths is 'The files and folders that were read, unless they were downloaded.';
comment on column mzdepot.release.url is 'Where they were downloaded from, without any password.';
comment on column mzdepot.release.program_version is 'The version of mzdepot that made it.';
