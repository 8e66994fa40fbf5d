create or replace function mzdepot_internal.record_differences(
    earlier mzdepot_store.record, later mzdepot_store.record
)
returns table (field text, old_value text, new_value text)
language sql stable strict parallel safe rows 2
as $$
    select field, before.value, after.value
    from mzdepot_internal.record_facts(earlier) as before
    full join mzdepot_internal.record_facts(later) as after using (field, member)
    where before.value is distinct from after.value
$$;

comment on function mzdepot_internal.record_differences is 'What differs between two versions of a record.';
