-- One segment at a time, which bounds the memory and the size of each list that is rewritten.
do $$
declare
    segment_size constant integer := 16384;
    -- As many as a page has room for.
    peaks_per_row constant integer := 490;
    this_segment integer;
begin
    create index on moved_spectrum (spectrum_id);
    for this_segment in select distinct spectrum_id / segment_size from moved_spectrum loop
        with changed as materialized (
            select
                peak.kind collate "C", mzdepot_internal.peak_bin(peak.peak_mz) as bin, moved.polarity, moved.is_added,
                array_agg(peak.peak_mz) as mz, array_agg(peak.entry) as entries
            from moved_spectrum as moved
            join mzdepot_store.spectrum using (spectrum_id)
            cross join mzdepot_internal.peaks_to_index(
                spectrum_id, spectrum.mz, spectrum.intensity, moved.norm, moved.precursor_mz, moved.cleaned_mz,
                moved.cleaned_weights
            ) as peak
            where moved.spectrum_id >= this_segment::bigint * segment_size
                and moved.spectrum_id < (this_segment + 1)::bigint * segment_size
            group by 1, 2, 3, 4
        ),

        reopened as (
            delete from mzdepot_store.peak_index as listed
            using changed
            where (listed.kind, listed.bin, listed.polarity, listed.segment)
                = (changed.kind, changed.bin, changed.polarity, this_segment)
            returning listed.*
        ),

        kept as (
            select kind, bin, polarity, array_agg(peak.mz) as mz, array_agg(peak.entry) as entries
            from reopened
            cross join unnest(mz, entries) as peak (mz, entry)
            where not exists (
                select from moved_spectrum where spectrum_id = mzdepot_internal.entry_spectrum(peak.entry)
            )
            group by kind, bin, polarity
        ),

        list as (
            select kind, bin, polarity, in_order.*
            from kept
            full join (select * from changed where is_added) as added using (kind, bin, polarity)
            cross join lateral (
                select array_agg(peak.mz) as mz, array_agg(peak.entry) as entries
                from (
                    select unnest(kept.mz || added.mz), unnest(kept.entries || added.entries) order by 1
                ) as peak (mz, entry)
            ) as in_order
        )

        insert into mzdepot_store.peak_index (segment, bin, polarity, kind, mz, entries)
        select
            this_segment, bin, polarity, kind, mz[first_peak:first_peak + peaks_per_row - 1],
            entries[first_peak:first_peak + peaks_per_row - 1]
        from list
        cross join generate_series(1, cardinality(mz), peaks_per_row) as first_peak
        order by kind, polarity, bin, first_peak;
    end loop;
end
$$;

call mzdepot_internal.refresh_statistics('peak_index');
