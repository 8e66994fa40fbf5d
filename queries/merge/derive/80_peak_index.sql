-- One segment at a time, which bounds the memory and the size of each list that is rewritten.
do $$
declare
    segment_size constant integer := 16384;
    -- As many as a page has room for.
    peaks_per_row constant integer := 490;
    this_segment integer;
    added_ids bigint[];
begin
    create index on removed_spectrum (spectrum_id);
    for this_segment, added_ids in
        select spectrum_id / segment_size, array_agg(spectrum_id) filter (where is_added)
        from (
            select spectrum_id, true from added_spectrum union all select spectrum_id, false from removed_spectrum
        ) as moved (spectrum_id, is_added)
        group by 1
        order by 1
    loop
        -- A process for each kind.
        create temp table added on commit drop as
        select * from mzdepot_internal.peak_lists(added_ids, 'cleaned')
        union all
        select * from mzdepot_internal.peak_lists(added_ids, 'fragment')
        union all
        select * from mzdepot_internal.peak_lists(added_ids, 'loss');

        with changed as (
            select kind, bin, polarity from added
            union
            select peak.kind, mzdepot_internal.peak_bin(peak.peak_mz), removed.polarity
            from removed_spectrum as removed
            join mzdepot_store.spectrum using (spectrum_id)
            cross join mzdepot_internal.peaks_to_index(
                spectrum_id, spectrum.mz, spectrum.intensity, removed.norm, removed.precursor_mz, removed.cleaned_mz,
                removed.cleaned_weights
            ) as peak
            where removed.spectrum_id >= this_segment::bigint * segment_size
                and removed.spectrum_id < (this_segment + 1)::bigint * segment_size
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
                select from removed_spectrum where spectrum_id = mzdepot_internal.entry_spectrum(peak.entry)
            )
            group by kind, bin, polarity
        ),

        list as (
            select
                kind, bin, polarity, coalesce(joined.mz, added.mz) as mz,
                coalesce(joined.entries, added.entries) as entries
            from kept
            full join added using (kind, bin, polarity)
            cross join lateral (
                select array_agg(peak.mz) as mz, array_agg(peak.entry) as entries
                from (
                    select unnest(kept.mz || added.mz), unnest(kept.entries || added.entries)
                    where kept.mz is not null
                    order by 1
                ) as peak (mz, entry)
            ) as joined
        )

        insert into mzdepot_store.peak_index (segment, bin, polarity, kind, mz, entries)
        select
            this_segment, bin, polarity, kind, mz[first_peak:first_peak + peaks_per_row - 1],
            entries[first_peak:first_peak + peaks_per_row - 1]
        from list
        cross join generate_series(1, cardinality(mz), peaks_per_row) as first_peak
        order by kind, polarity, bin, first_peak;

        drop table added;
    end loop;
end
$$;

call mzdepot_internal.refresh_statistics('peak_index');
