create or replace function mzdepot_internal.peak_lists(spectrum_ids bigint[], kind text)
returns table (kind text, bin integer, polarity integer, mz float8[], entries bigint[])
-- Strict, so that it is not inlined and the planner sees its cost.
language sql stable strict parallel safe cost 1000000
as $$
    select peak_lists.kind, bin, polarity, array_agg(peak_mz), array_agg(entry)
    from (
        select mzdepot_internal.peak_bin(peak.peak_mz) as bin, indexed.polarity, peak.peak_mz, peak.entry
        from unnest(spectrum_ids) as spectrum_id
        join mzdepot_store.spectrum_index as indexed using (spectrum_id)
        join mzdepot_store.spectrum using (spectrum_id)
        cross join mzdepot_internal.peaks_to_index(
            spectrum_id, spectrum.mz, spectrum.intensity, indexed.norm, indexed.precursor_mz, indexed.cleaned_mz,
            indexed.cleaned_weights
        ) as peak
        where peak.kind = peak_lists.kind
        order by bin, indexed.polarity, peak.peak_mz
    ) as in_order
    group by bin, polarity
$$;

comment on function mzdepot_internal.peak_lists is
    'The peaks of one kind that these spectra add to the peak index, in rising m/z within each bin.';
