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
    tolerance constant mzdepot_internal.mz_tolerance := scoring.tolerance;
    filter constant mzdepot_internal.spectrum_filter := search.filter;
    -- The quick list of a cosine has not seen the query's weak peaks.
    is_loose constant boolean := is_quick and mzdepot_internal.is_plain_cosine(scoring);
    unit_mz float8[];
    unit_weights float8[];
begin
    if is_loose then
        select array_agg(mz), array_agg(unit_weight) into unit_mz, unit_weights from mzdepot_internal.unit_peaks(query);
    end if;
    return array(
        with wanted as (
            select listed.*, indexed.*
            from unnest(spectrum_ids, bounds) as listed (spectrum_id, bound)
            cross join lateral (
                select
                    compound_id,
                    norm,
                    case
                        when scoring.score = 'modified_cosine' and abs(precursor_mz - query_precursor_mz) > tolerance.da
                        then precursor_mz - query_precursor_mz
                    end as shift_da
                from mzdepot_internal.wanted_spectra(filter)
                where spectrum_id = listed.spectrum_id
                offset 0
            ) as indexed
            where listed.bound >= threshold.score
        ),

        tightened as materialized (
            select spectrum_id, compound_id, least(wanted.bound, (
                select mzdepot_internal.rounded_bound(tight.bound)
                from mzdepot_internal.cosine_bound(
                    spectrum_id, norm, shift_da, unit_mz, unit_weights, tolerance.da, tolerance.fraction
                ) as tight
                where is_loose
            )) as bound
            from wanted
        )

        select (spectrum_id, compound_id, bound, attestation)::mzdepot_internal.spectrum_candidate
        from tightened
        cross join lateral (
            select attestation from mzdepot_store.compound where compound_id = tightened.compound_id offset 0
        ) as known
        -- The first condition spares the look-up.
        where bound >= threshold.score and (bound, attestation) >= (threshold.score, threshold.attestation)
        order by bound desc, attestation desc
    );
end
$$;

comment on function mzdepot_internal.screened_candidates is
    'Those of a shortlist that pass the filter and may still reach the threshold, the most promising first.';
