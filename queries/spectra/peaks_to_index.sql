create or replace function mzdepot_internal.intensity_norm(mz float8[], intensity float8[])
returns float8
language plpgsql immutable parallel safe
as $$
declare
    squares float8 := 0;
begin
    -- Searches prune by it, so it may be too low but never too high. The GNPS score leaves out a repeated m/z.
    for peak in 1 .. cardinality(mz) loop
        if intensity[peak] >= mzdepot_internal.least_intensity() and mz[peak] is distinct from mz[peak - 1] then
            squares := squares + intensity[peak] * intensity[peak];
        end if;
    end loop;
    return greatest(sqrt(squares), mzdepot_internal.least_intensity());
end
$$;

create or replace function mzdepot_internal.peaks_to_index(
    spectrum_id bigint,
    mz float8[],
    intensity float8[],
    norm float8,
    precursor_mz float8,
    cleaned_mz float8[],
    cleaned_weights float8[]
)
returns table (kind text, peak_mz float8, entry bigint)
language sql immutable parallel safe rows 80
as $$
    select 'cleaned', unnest(cleaned_mz), mzdepot_internal.peak_entry(spectrum_id, sqrt(unnest(cleaned_weights)))

    union all

    select
        kind,
        origin + direction * peak.mz,
        mzdepot_internal.peak_entry(spectrum_id, greatest(height, mzdepot_internal.least_intensity()) / norm)
    from (values ('fragment', 0, 1), ('loss', precursor_mz, -1)) as listed (kind, origin, direction)
    cross join (select unnest(mz), unnest(intensity)) as peak (mz, height)
    where origin is not null
$$;

comment on function mzdepot_internal.intensity_norm is 'The length of a spectrum''s vector of intensities.';
comment on function mzdepot_internal.peaks_to_index is
    'What the peak index holds of a spectrum. The weights of each kind form a vector of length 1.';
