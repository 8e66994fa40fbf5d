create or replace function mzdepot_internal.has_sets(wanted_source text)
returns boolean
language plpgsql stable parallel safe
set plan_cache_mode = force_custom_plan
as $$
begin
    return exists (select from mzdepot_internal.set_member where source = wanted_source);
end
$$;

comment on function mzdepot_internal.has_sets is 'Whether any compound is in a pathway, class or disease of this source.';
