create or replace function mzdepot_internal.screened_candidates(
    spectrum_ids bigint[],
    bounds float8[],
    query mzdepot_internal.peak_list,
    query_precursor_mz float8,
    search mzdepot_internal.spectrum_search,
    threshold mzdepot_internal.standing,
    is_quick boolean
)
returns mzdepot_internal.spectrum_candidate[]
language plpgsql stable parallel safe
as $$
declare
    scoring constant mzdepot_internal.spectrum_scoring := search.scoring;
    filter constant mzdepot_internal.spectrum_filter := search.filter;
    tolerance_da constant float8 := (scoring.tolerance).da + 1e-9;
    tolerance_fraction constant float8 := (scoring.tolerance).fraction;
    -- The quick list of a cosine has not seen the query's weak peaks.
    is_loose constant boolean := is_quick and mzdepot_internal.is_plain_cosine(scoring);
begin
    return array(
        with peak as materialized (
            select * from mzdepot_internal.unit_peaks(query)
        ),

        bounded as materialized (
            select
                listed.spectrum_id,
                wanted.compound_id,
                least(listed.bound, case when is_loose then (
                    select mzdepot_internal.rounded_bound(coalesce(sum(weight * height), 0) / wanted.norm)
                    from (
                        select mz[:], intensity[:] from mzdepot_store.spectrum where spectrum_id = listed.spectrum_id offset 0
                    ) as library
                    cross join lateral (
                        select 0
                        union all
                        select wanted.precursor_mz - query_precursor_mz
                        where scoring.score = 'modified_cosine'
                            and abs(wanted.precursor_mz - query_precursor_mz) > (scoring.tolerance).da
                    ) as shifts (shift_da)
                    cross join lateral (
                        select
                            weight,
                            case when library.mz[last_peak - 1] >= low_mz
                                then (select max(height) from unnest(intensity[width_bucket(low_mz, library.mz) + 1:last_peak]) as height)
                                else intensity[last_peak]
                            end as height
                        from (
                            select
                                weight,
                                peak.mz + shift_da - tolerance_da - tolerance_fraction * abs(peak.mz + shift_da) as low_mz,
                                width_bucket(peak.mz + shift_da + tolerance_da + tolerance_fraction * abs(peak.mz + shift_da), library.mz) as last_peak
                            from peak
                            offset 0
                        ) as windows
                        where library.mz[last_peak] >= low_mz
                    ) as pair
                ) end) as bound
            from unnest(spectrum_ids, bounds) as listed (spectrum_id, bound)
            cross join lateral (
                select compound_id, precursor_mz, norm
                from mzdepot_internal.wanted_spectra(filter)
                where spectrum_id = listed.spectrum_id
                offset 0
            ) as wanted
            where listed.bound >= threshold.score
        )

        select (spectrum_id, compound_id, bound, attestation)::mzdepot_internal.spectrum_candidate
        from bounded
        cross join lateral (
            select attestation from mzdepot_store.compound where compound_id = bounded.compound_id offset 0
        ) as known
        where bound >= threshold.score and (bound, attestation) >= (threshold.score, threshold.attestation)
        order by bound desc, attestation desc
    );
end
$$;

comment on function mzdepot_internal.screened_candidates is
    'Those of a shortlist that pass the filter and may still reach the threshold, the most promising first.';
