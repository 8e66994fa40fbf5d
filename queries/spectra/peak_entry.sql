create or replace function mzdepot_internal.weight_steps()
returns bigint
language sql immutable parallel safe
as $$
    select (1::bigint << 24) - 1
$$;

create or replace function mzdepot_internal.peak_entry(spectrum_id bigint, weight float8)
returns bigint
language sql immutable parallel safe
as $$
    -- Rounded up, since searches prune by it.
    select (spectrum_id << 24) + ceil(least(weight, 1) * mzdepot_internal.weight_steps())::bigint
$$;

create or replace function mzdepot_internal.entry_spectrum(entry bigint)
returns bigint
language sql immutable parallel safe
as $$
    select entry >> 24
$$;

create or replace function mzdepot_internal.entry_steps(entry bigint)
returns bigint
language sql immutable parallel safe
as $$
    select entry & mzdepot_internal.weight_steps()
$$;

comment on function mzdepot_internal.weight_steps is 'A weight of 1, in the steps of the peak index.';
comment on function mzdepot_internal.peak_entry is
    'A spectrum and a weight from 0 to 1 as one number. Searches read many thousands, and one list is faster than two.';
comment on function mzdepot_internal.entry_spectrum is 'The spectrum_id in an entry of the peak index.';
comment on function mzdepot_internal.entry_steps is 'The weight in an entry of the peak index, in steps.';
