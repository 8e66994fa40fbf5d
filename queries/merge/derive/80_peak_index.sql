-- One segment at a time, which bounds the size of each sort and of each list that is rewritten.
do $$
declare
    segment_size constant integer := 16384;
    -- Keeps a row below the size at which PostgreSQL compresses it or stores it apart.
    peaks_per_row constant integer := 90;
    this_segment integer;
begin
    create index on moved_spectrum (spectrum_id);
    for this_segment in select distinct spectrum_id / segment_size from moved_spectrum loop
        with moved_peak as materialized (
            select
                peak.kind collate "C", mzdepot_internal.peak_bin(peak.peak_mz) as bin, moved.polarity,
                peak.peak_mz as mz, spectrum_id, peak.weight, moved.is_added
            from moved_spectrum as moved
            join mzdepot_store.spectrum using (spectrum_id)
            cross join mzdepot_internal.peaks_to_index(
                spectrum.mz, spectrum.intensity, moved.precursor_mz, moved.cleaned_mz, moved.cleaned_weights
            ) as peak
            where moved.spectrum_id >= this_segment::bigint * segment_size
                and moved.spectrum_id < (this_segment + 1)::bigint * segment_size
        ),

        reopened as (
            delete from mzdepot_store.peak_index as listed
            using (select distinct kind, bin, polarity from moved_peak) as changed
            where (listed.kind, listed.bin, listed.polarity, listed.segment)
                = (changed.kind, changed.bin, changed.polarity, this_segment)
            returning listed.*
        ),

        due_peak as (
            select kind, bin, polarity, peak.*
            from reopened
            cross join unnest(mz, spectrum_ids, weights) as peak (mz, spectrum_id, weight)
            where not exists (select from moved_spectrum where spectrum_id = peak.spectrum_id)

            union all

            select kind, bin, polarity, mz, spectrum_id, weight from moved_peak where is_added
        ),

        list as (
            select
                kind, bin, polarity, array_agg(mz) as mz, array_agg(spectrum_id) as spectrum_ids,
                array_agg(weight) as weights
            from (select * from due_peak order by bin, kind, polarity, mz, spectrum_id) as in_order
            group by bin, kind, polarity
        )

        insert into mzdepot_store.peak_index (segment, bin, polarity, kind, mz, spectrum_ids, weights)
        select
            this_segment, bin, polarity, kind, mz[first_peak:first_peak + peaks_per_row - 1],
            spectrum_ids[first_peak:first_peak + peaks_per_row - 1], weights[first_peak:first_peak + peaks_per_row - 1]
        from list
        cross join generate_series(1, cardinality(mz), peaks_per_row) as first_peak
        order by kind, polarity, bin, first_peak;
    end loop;
end
$$;

call mzdepot_internal.refresh_statistics('peak_index');
