create or replace function mzdepot_internal.ranked_hits(
    peaks mzdepot_internal.peak_list,
    precursor_mz float8,
    mode text,
    rt float8,
    retention_index float8,
    search mzdepot_internal.spectrum_search
)
returns table (
    spectrum_id bigint,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    score float8,
    matched_peaks integer,
    rank integer,
    reverse_score float8,
    presence_ratio float8
)
language sql stable parallel safe
as $$
    with fitted as materialized (
        select
            own,
            search.kind = 'identity' and not search.is_tolerance_on_mass and not search.require_precursor_peak
                and mzdepot_internal.is_cleaning_stored((own).scoring) as is_usual
        from (select mzdepot_internal.fitted_search(search, peaks.mz, precursor_mz, mode, rt) offset 0) as made (own)
    ),

    best as (
        select distinct on (compound_id, case when search.include_all_spectra then spectrum_id end)
            spectrum_id, compound_id, (match).*
        from fitted
        -- Each offset keeps its condition in front of the search.
        cross join lateral (
            (select * from mzdepot_internal.precursor_hits(peaks, precursor_mz, own) where is_usual offset 0)
            union all
            (select * from mzdepot_internal.spectrum_hits(peaks, precursor_mz, own) where not is_usual and search.kind <> 'ei' offset 0)
            union all
            select * from mzdepot_internal.ei_hits(peaks, search, retention_index) where search.kind = 'ei'
        ) as hit
        order by compound_id, case when search.include_all_spectra then spectrum_id end, (match).score desc, spectrum_id
    ),

    ranked as (
        select
            spectrum_id, compound_id, name, formula, inchikey,
            -- Only CMM's score can exceed 1. CMM then divides all by the best.
            score / greatest(first_value(score) over by_score, 1) as score,
            matched_peaks,
            (row_number() over by_score)::integer as rank,
            reverse_score,
            presence_ratio
        from best
        join mzdepot_store.compound using (compound_id)
        window by_score as (order by score desc, attestation desc, compound_id, spectrum_id)
    )

    select * from ranked where (search.top is null or rank <= search.top) and score >= search.min_score
$$;

comment on function mzdepot_internal.ranked_hits is 'The hits of one query. Of two that score alike, the better attested comes first.';
