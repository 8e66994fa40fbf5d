with by_accession as (
    select bool_or(is_added) as is_present, bool_or(not is_added) as was_present
    from pending_change
    group by source, accession
),

counted as (
    select
        count(*) filter (where not was_present) as added_count,
        count(*) filter (where was_present and is_present) as changed_count,
        count(*) filter (where not is_present) as withdrawn_count
    from by_accession
),

numbered as (
    select coalesce(mzdepot.current_release(), 0) + 1 as release_id
),

inherited as (
    select coalesce(array_agg(earlier.release_id order by earlier.release_id), '{}') as loads
    from mzdepot_store.release as parent
    join mzdepot_store.release as earlier on earlier.release_id = any(parent.loads_in_effect)
    where parent.release_id = coalesce(%(rolled_back_to)s, mzdepot.current_release())
        and (%(action)s <> 'load' or earlier.source <> %(source)s)
)

insert into mzdepot_store.release (
    release_id, action, source, version, checksum, terms, paths, url, rolled_back_to,
    published_at, program_version, added_count, changed_count, withdrawn_count,
    unchanged_count, rejected_count, allow_shrink, loads_in_effect, is_pruned, encoding, rt_unit
)
select
    release_id, %(action)s, %(source)s, %(version)s, %(checksum)s, %(terms)s, %(paths)s, %(url)s,
    %(rolled_back_to)s, date_trunc('second', clock_timestamp()), %(program_version)s,
    added_count, changed_count, withdrawn_count,
    greatest(%(record_count)s - added_count - changed_count, 0),
    (select count(*) from mzdepot_store.reject where reject.release_id = numbered.release_id),
    %(allow_shrink)s,
    case when %(action)s = 'rollback' then loads else loads || release_id end,
    false, %(encoding)s, %(rt_unit)s
from numbered, counted, inherited;

insert into mzdepot_store.record_change (release_id, record_id, is_added)
select (select mzdepot.current_release()), record_id, is_added
from pending_change;
