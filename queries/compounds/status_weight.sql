create or replace function mzdepot_internal.status_weight(status text)
returns integer
language sql immutable parallel safe
as $$
    select case lower(status collate "C") when 'quantified' then 3 when 'detected' then 2 else 0 end
$$;

comment on function mzdepot_internal.status_weight is 'How firmly HMDB has observed a compound.';
