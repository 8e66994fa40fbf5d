create or replace function mzdepot_internal.peak_bin(mz float8)
returns integer
language sql immutable parallel safe
as $$
    select floor(greatest(least(mz, 1e8), -1e8) * 10)::integer
$$;

create or replace function mzdepot_internal.peak_postings(kind text, mz float8, reach_da float8, polarity integer)
returns table (spectrum_id bigint, weight float8)
language sql stable parallel safe
as $$
    select unnest(spectrum_ids[first_peak:last_peak]), unnest(weights[first_peak:last_peak])::float8
    from (
        -- A little wider than asked, since whoever scores these peaks rounds in another way.
        select
            spectrum_ids,
            weights,
            width_bucket(peak_postings.mz - reach_da - 1e-9, listed.mz) + 1 as first_peak,
            width_bucket(peak_postings.mz + reach_da + 1e-9, listed.mz) as last_peak
        from mzdepot_store.peak_index as listed
        where listed.kind = peak_postings.kind
            and listed.bin between mzdepot_internal.peak_bin(peak_postings.mz - reach_da - 1e-9)
                and mzdepot_internal.peak_bin(peak_postings.mz + reach_da + 1e-9)
            and listed.polarity * peak_postings.polarity >= 0
        offset 0
    ) as chunk
$$;

comment on function mzdepot_internal.peak_bin is 'The bin of the peak index that holds an m/z.';
comment on function mzdepot_internal.peak_postings is 'The indexed peaks of one kind near an m/z. Polarity 0 fits both.';
