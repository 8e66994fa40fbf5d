create or replace function mzdepot.diff(from_release integer, to_release integer default null)
returns setof mzdepot.difference
language sql stable parallel safe
as $$
    with paired as (
        select
            record.source,
            record.accession,
            min(record_id) filter (where not net.is_added) as old_id,
            min(record_id) filter (where net.is_added) as new_id
        from mzdepot_internal.net_changes(
            from_release, coalesce(to_release, mzdepot.current_release(), 0)
        ) as net
        join mzdepot_store.record using (record_id)
        group by record.source, record.accession
    )

    select
        case when old_id is null then 'added' when new_id is null then 'withdrawn' else 'changed' end,
        paired.source,
        paired.accession,
        coalesce(later.compound_id, earlier.compound_id),
        coalesce(later.name, earlier.name),
        difference.field,
        difference.old_value,
        difference.new_value
    from paired
    left join mzdepot_store.record as earlier on earlier.record_id = old_id
    left join mzdepot_store.record as later on later.record_id = new_id
    left join mzdepot_internal.record_differences(earlier, later) as difference on true
    order by paired.source, paired.accession, difference.field, old_value, new_value
$$;

comment on function mzdepot.diff is
    'What changed between two releases: a row for each record added or withdrawn, and for each field or link of a changed one. A changed structure has the field inchikey. Release 0 is the empty warehouse; to_release defaults to the current one.';
