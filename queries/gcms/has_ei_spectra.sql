create or replace function mzdepot_internal.has_ei_spectra()
returns boolean
language sql stable parallel safe
as $$
    select exists (select from mzdepot_store.ei_index)
$$;

comment on function mzdepot_internal.has_ei_spectra is 'Whether an EI search has anything to search.';
