create or replace function mzdepot_internal.is_hydrocarbon_ion(mz float8)
returns boolean
language sql immutable parallel safe
as $$
    select exists (
        select from mzdepot_internal.fit_chains(mz - 1.00728, 0)
        where carbons between 4 and 11
            and double_bonds <= least(4, carbons - 3)
            and abs(mz - 1.00728 - mzdepot_internal.chains_mass(carbons, double_bonds)) < 0.008
    )
$$;

create or replace function mzdepot_internal.lipid_peaks(peaks mzdepot_internal.peak_list, precursor_mz float8)
returns mzdepot_internal.peak_list
language sql immutable parallel safe
as $$
    with fragment as (
        select *, intensity / max(intensity) over () as height
        from unnest(peaks.mz, peaks.intensity) as peak (mz, intensity)
        where mz < precursor_mz - 5 and intensity > mzdepot_internal.least_intensity()
            and not mzdepot_internal.is_hydrocarbon_ion(mz)
    ),

    strongest as (select * from fragment where height >= 0.001 order by height desc, mz limit 100)

    select array_agg(mz), array_agg(height / total)
    from strongest, (select sum(height) from strongest) as whole (total)
$$;

comment on function mzdepot_internal.is_hydrocarbon_ion is 'Such as C7H11+, which every long chain gives at high energy.';
comment on function mzdepot_internal.lipid_peaks is
    'The strongest fragments, with their shares of the intensity. The precursor and the hydrocarbon ions speak neither for a lipid nor against it.';
