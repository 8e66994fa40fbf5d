create or replace view mzdepot.source as
select
    source,
    mzdepot_internal.first(version order by release_id desc) as version,
    max(release_id) as release_id,
    max(published_at) as published_at,
    sum(rejected_count) as rejected_count,
    mzdepot_internal.first(terms order by release_id desc) as terms
from mzdepot_internal.load_in_effect
group by source;

comment on view mzdepot.source is 'The sources of the current release.';
comment on column mzdepot.source.source is 'hmdb, kegg, lipidmaps, mine and so on; library:NAME for an in-house library.';
comment on column mzdepot.source.version is 'The source''s own version, where it is known.';
comment on column mzdepot.source.release_id is 'The release that last loaded it.';
comment on column mzdepot.source.published_at is 'When that was.';
comment on column mzdepot.source.rejected_count is 'Entries that could not be loaded.';
comment on column mzdepot.source.terms is 'What its owners allow.';
