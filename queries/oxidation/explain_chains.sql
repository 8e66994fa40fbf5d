create or replace function mzdepot_internal.explain_chains(
    precursor_mz float8,
    precursor_search mzdepot_internal.mass_search,
    native_mz float8,
    oxidized_mz float8,
    acid_search mzdepot_internal.mass_search,
    oxidation_shift float8
)
returns table (
    native_chain text,
    oxidized_chain text,
    native_mz float8,
    oxidized_mz float8,
    native_error_ppm float8,
    oxidized_error_ppm float8,
    unoxidized_formula text
)
language sql stable parallel safe rows 1
as $$
    with constant as materialized (
        select
            acid_search.mz_shifts[1] as acid_shift,
            -- Glycerophosphocholine less the two waters of its ester bonds.
            'C8H16NO4P' as head_formula,
            mzdepot.formula_mass('C8H16NO4P') as head_mass,
            precursor_search.mz_shifts[1] as precursor_shift
    ),

    -- The acid that was not seen is what the other leaves of the precursor.
    ion as materialized (
        select
            is_oxidized,
            seen_mz is not null as is_seen,
            coalesce(seen_mz, precursor_mz - precursor_shift - head_mass - other_mz + 2 * acid_shift) as mz,
            acid_shift + case when is_oxidized then oxidation_shift else 0 end as mz_shift
        from constant, (
            values (false, native_mz, oxidized_mz), (true, oxidized_mz, native_mz)
        ) as given (is_oxidized, seen_mz, other_mz)
    ),

    nearest as materialized (
        select distinct on (ion.is_oxidized)
            ion.*,
            acid.*,
            case when ion.is_seen then (ion.mz / (acid.mass + ion.mz_shift) - 1) * 1e6 end as error_ppm,
            mzdepot_internal.fits_window(ion.mz, acid_search, acid.mass, ion.mz_shift)
                -- No oxidised acid comes within 10 mDa of a native one, so that much is always allowed.
                or not ion.is_oxidized and ion.is_seen and abs(ion.mz - acid.mass - ion.mz_shift) <= 0.01 as fits
        from ion, mzdepot_internal.fatty_acid as acid
        order by ion.is_oxidized, abs(ion.mz - acid.mass - ion.mz_shift)
    )

    select
        native.shorthand, oxidized.shorthand, native.mz, oxidized.mz, native.error_ppm, oxidized.error_ppm,
        mzdepot.add_formulas(head_formula, mzdepot.add_formulas(native.formula, oxidized.formula))
    from constant
    join nearest as native on not native.is_oxidized
    join nearest as oxidized on oxidized.is_oxidized
    -- An acid that is a remainder carries the precursor's error, so the precursor's window holds for it too.
    cross join lateral mzdepot_internal.fits_window(
        precursor_mz, precursor_search, head_mass + native.mass + oxidized.mass + oxidation_shift, precursor_shift
    ) as fits_precursor
    where (native.fits or not native.is_seen and fits_precursor)
        and (oxidized.fits or not oxidized.is_seen and fits_precursor)
$$;

comment on function mzdepot_internal.explain_chains is
    'The two fatty acids of a PC under one oxidation and one adduct, if there are such. One of the two m/z may be null.';
