create or replace function mzdepot_internal.peak_bin(mz float8)
returns integer
language sql immutable parallel safe
as $$
    select floor(greatest(least(mz, 1e8), -1e8) * 10)::integer
$$;

create or replace function mzdepot_internal.peak_segments()
returns table (segment integer)
language sql stable parallel safe
as $$
    select number
    from (select generate_series(min(segment), max(segment)) from mzdepot_store.peak_index) as numbers (number)
    where (select true from mzdepot_store.peak_index where segment = number limit 1)
$$;

create or replace function mzdepot_internal.indexed_peaks(
    segment integer, kind text, mz float8, reach_da float8, polarity integer
)
returns table (entries bigint[])
language sql stable parallel safe
as $$
    select entries[first_peak:last_peak]
    from (
        -- A little wider than asked, since whoever scores these peaks rounds in another way.
        select
            entries,
            width_bucket(indexed_peaks.mz - reach_da - 1e-9, listed.mz) + 1 as first_peak,
            width_bucket(indexed_peaks.mz + reach_da + 1e-9, listed.mz) as last_peak
        from mzdepot_store.peak_index as listed
        where listed.segment = indexed_peaks.segment
            and listed.kind = indexed_peaks.kind
            and listed.bin between mzdepot_internal.peak_bin(indexed_peaks.mz - reach_da - 1e-9)
                and mzdepot_internal.peak_bin(indexed_peaks.mz + reach_da + 1e-9)
            and listed.polarity * indexed_peaks.polarity >= 0
        offset 0
    ) as chunk
    where first_peak <= last_peak
$$;

comment on function mzdepot_internal.peak_bin is 'The bin of the peak index that holds an m/z.';
comment on function mzdepot_internal.peak_segments is
    'The parts of the peak index. Sums by spectrum are faster one part at a time, since they then fit the processor''s cache.';
comment on function mzdepot_internal.indexed_peaks is
    'The indexed peaks of one segment and kind near an m/z, as several lists. Polarity 0 fits both.';
