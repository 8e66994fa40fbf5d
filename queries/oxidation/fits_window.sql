create or replace function mzdepot_internal.fits_window(
    mz float8, search mzdepot_internal.mass_search, mass float8, mz_shift float8
)
returns boolean
language sql immutable parallel safe
as $$
    select mass >= mzdepot_internal.window_end(mz, search, 1, mz_shift, -1)
        and mass <= mzdepot_internal.window_end(mz, search, 1, mz_shift, 1)
$$;

comment on function mzdepot_internal.fits_window is 'Whether a singly charged ion of this mass fits an m/z.';
