create or replace function mzdepot_internal.window_end(
    given float8,
    search mzdepot_internal.mass_search,
    scale float8,
    mz_shift float8,
    side integer
)
returns float8
language sql immutable parallel safe
as $$
    select case
        when search.is_tolerance_on_mass then
            (given + search.mz_offset - mz_shift) / scale * (1 + side * search.tolerance_fraction)
            + side * search.tolerance_da
        -- Solved for the theoretical m/z, so that the window ends where error_ppm reaches the tolerance.
        else
            (
                (given + search.mz_offset + side * search.tolerance_da) / (1 - side * search.tolerance_fraction)
                - mz_shift
            ) / scale
    end
$$;

comment on function mzdepot_internal.window_end is
    'The lowest (side -1) or highest (side 1) compound mass that fits a value as one ion.';
