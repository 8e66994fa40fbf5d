create or replace function mzdepot_internal.peak_bin(mz float8)
returns integer
language sql immutable parallel safe
as $$
    select floor(greatest(least(mz, 1e8), -1e8) * 10)::integer
$$;

create or replace function mzdepot_internal.indexed_peaks(kind text, mz float8, reach_da float8, polarity integer)
returns table (spectrum_ids bigint[], weights real[])
language sql stable parallel safe
as $$
    select spectrum_ids[first_peak:last_peak], weights[first_peak:last_peak]
    from (
        -- A little wider than asked, since whoever scores these peaks rounds in another way.
        select
            spectrum_ids,
            weights,
            width_bucket(indexed_peaks.mz - reach_da - 1e-9, listed.mz) + 1 as first_peak,
            width_bucket(indexed_peaks.mz + reach_da + 1e-9, listed.mz) as last_peak
        from mzdepot_store.peak_index as listed
        where listed.kind = indexed_peaks.kind
            and listed.bin between mzdepot_internal.peak_bin(indexed_peaks.mz - reach_da - 1e-9)
                and mzdepot_internal.peak_bin(indexed_peaks.mz + reach_da + 1e-9)
            and listed.polarity * indexed_peaks.polarity >= 0
        offset 0
    ) as chunk
$$;

comment on function mzdepot_internal.peak_bin is 'The bin of the peak index that holds an m/z.';
comment on function mzdepot_internal.indexed_peaks is
    'The indexed peaks of one kind near an m/z, as several lists. Polarity 0 fits both.';
