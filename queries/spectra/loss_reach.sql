create or replace function mzdepot_internal.loss_reach(tolerance mzdepot_internal.mz_tolerance, loss_da float8)
returns float8
language sql stable parallel safe
as $$
    select mzdepot_internal.reach(tolerance, greatest(max(precursor_mz) - loss_da, 1))
    from mzdepot_store.spectrum_index
$$;

comment on function mzdepot_internal.loss_reach is
    'The widest window that a neutral loss can have in any spectrum, since ppm are taken of the fragment.';
