create or replace view mzdepot.reject as
select
    release_id,
    release.source,
    reject.position,
    reject.place,
    reject.accession,
    reject.reason,
    release_id in (select release_id from mzdepot_internal.load_in_effect) as is_current
from mzdepot_store.reject
join mzdepot_store.release using (release_id);

comment on view mzdepot.reject is 'Entries that a load could not take, and why.';
comment on column mzdepot.reject.release_id is 'The load.';
comment on column mzdepot.reject.source is 'Its source.';
comment on column mzdepot.reject.position is 'The entry''s number in the input, from 1.';
comment on column mzdepot.reject.place is 'File and line.';
comment on column mzdepot.reject.accession is 'The entry''s id, if it could be read.';
comment on column mzdepot.reject.reason is 'What is wrong with it.';
comment on column mzdepot.reject.is_current is 'The load is part of the current release.';
