create or replace function mzdepot_internal.supporting_peaks(
    sought_mz float8[],
    compound_ids bigint[],
    library mzdepot_internal.spectrum_filter,
    tolerance mzdepot_internal.mz_tolerance,
    min_intensity_percent float8
)
returns table (sought bigint, spectrum_id bigint, is_predicted boolean, peak_mz float8, percent float8)
language sql stable parallel safe
as $$
    select distinct on (wanted.number)
        wanted.number, spectrum.spectrum_id, spectrum.is_predicted, spectrum.mz[peak], share.percent
    from (
        -- Slicing unpacks each array once, and not for every peak that is sought.
        select indexed.spectrum_id, indexed.is_predicted, stored.*, compound.search_mass
        from unnest(compound_ids) as owner_id
        cross join lateral (
            select search_mass from mzdepot_store.mass_index where compound_id = owner_id offset 0
        ) as compound
        cross join lateral (
            select * from mzdepot_internal.wanted_spectra(library) where compound_id = owner_id offset 0
        ) as indexed
        cross join lateral (
            select mz[:], intensity from mzdepot_store.spectrum where spectrum_id = indexed.spectrum_id offset 0
        ) as stored
        offset 0
    ) as spectrum
    cross join lateral (
        select
            number,
            width_bucket(mz - mzdepot_internal.reach(tolerance, mz), spectrum.mz) + 1 as first_peak,
            width_bucket(mz + mzdepot_internal.reach(tolerance, mz), spectrum.mz) as last_peak
        from unnest(sought_mz) with ordinality as given (mz, number)
        -- A feature that leads to the whole molecule's ion is another adduct of it, and no fragment.
        where mz < spectrum.search_mass + library.polarity - 0.5
        offset 0
    ) as wanted
    cross join generate_series(wanted.first_peak, wanted.last_peak) as peak
    cross join lateral (
        select 100 * spectrum.intensity[peak] / nullif(max(height), 0) from unnest(spectrum.intensity) as height
    ) as share (percent)
    where wanted.first_peak <= wanted.last_peak and share.percent > 0 and share.percent >= min_intensity_percent
    order by wanted.number, spectrum.is_predicted, share.percent desc, spectrum.spectrum_id, peak
$$;

comment on function mzdepot_internal.supporting_peaks is
    'For each m/z that the compounds'' spectra have as a fragment, the strongest such peak, measured before predicted. sought counts in the given array.';
