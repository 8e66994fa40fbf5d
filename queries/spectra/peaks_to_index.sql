create or replace function mzdepot_internal.peaks_to_index(
    mz float8[],
    intensity float8[],
    precursor_mz float8,
    cleaned_mz float8[],
    cleaned_weights float8[]
)
returns table (kind text, peak_mz float8, weight real)
language sql immutable parallel safe rows 80
as $$
    -- A weight may be too high but never too low, since searches prune by it. So there is a floor,
    -- and the norm leaves out a repeated m/z, as the GNPS score does.
    select 'cleaned', peak.mz, greatest(peak.weight, 1e-30)::real
    from unnest(cleaned_mz, cleaned_weights) as peak (mz, weight)

    union all

    select listed.kind, listed.peak_mz, greatest(least(peak.intensity / peak.norm, 1), 1e-30)::real
    from (
        select given.*, greatest(sqrt(sum(given.intensity ^ 2) filter (where is_first) over ()), 1e-30) as norm
        from (
            select
                stated.mz,
                case when stated.intensity < mzdepot_internal.least_intensity() then 0 else stated.intensity end
                    as intensity,
                stated.mz is distinct from lag(stated.mz) over () as is_first
            from unnest(mz, intensity) as stated (mz, intensity)
        ) as given
    ) as peak
    cross join lateral (values ('fragment', peak.mz), ('loss', precursor_mz - peak.mz)) as listed (kind, peak_mz)
    where listed.peak_mz is not null
$$;

comment on function mzdepot_internal.peaks_to_index is
    'What the peak index holds of a spectrum. Fragments and losses are weighted to a vector of length 1.';
