create or replace function mzdepot_internal.cleaned_spectra(spectrum_ids bigint[], precursors float8[], third integer)
returns table (
    spectrum_id bigint,
    cleaned_mz float8[],
    cleaned_weights float8[],
    fragment_mz float8[],
    fragment_weights float8[],
    norm float8
)
-- Strict, so that it is not inlined and the planner sees its cost.
language sql stable strict parallel safe cost 1000000
as $$
    select spectrum_id, cleaned.*, fragments.*, mzdepot_internal.intensity_norm(spectrum.mz, spectrum.intensity)
    from unnest(spectrum_ids, precursors) as due (spectrum_id, precursor_mz)
    join mzdepot_store.spectrum using (spectrum_id)
    cross join mzdepot_internal.merged_peaks(
        spectrum.mz, spectrum.intensity, (mzdepot_internal.make_spectrum_scoring()).merge_within
    ) as merged
    cross join mzdepot_internal.entropy_peaks(
        merged.mz, merged.intensity, mzdepot_internal.make_spectrum_scoring()
    ) as cleaned
    cross join mzdepot_internal.fragment_peaks(
        merged.mz, merged.intensity, due.precursor_mz, mzdepot_internal.make_spectrum_scoring()
    ) as fragments
    where due.spectrum_id % 3 = third
$$;

comment on function mzdepot_internal.cleaned_spectra is
    'The peaks that the spectrum index holds, for one third of the spectra. The thirds are 0, 1 and 2.';
