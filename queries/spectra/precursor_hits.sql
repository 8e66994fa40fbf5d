create or replace function mzdepot_internal.precursor_hits(
    peaks mzdepot_internal.peak_list,
    query_precursor_mz float8,
    search mzdepot_internal.spectrum_search
)
returns table (spectrum_id bigint, compound_id bigint, match mzdepot.spectral_match)
language plpgsql stable parallel safe rows 5
as $$
#variable_conflict use_column
declare
    filter constant mzdepot_internal.spectrum_filter := search.filter;
    scoring constant mzdepot_internal.spectrum_scoring := search.scoring;
    tolerance constant mzdepot_internal.mz_tolerance := scoring.tolerance;
    is_whole constant boolean := scoring.score = 'entropy';
    query constant mzdepot_internal.peak_list :=
        mzdepot_internal.weighted_peaks(peaks.mz, peaks.intensity, query_precursor_mz, scoring);
begin
    return query
    with peak as materialized (
        select mz - reach_da as low_mz, mz + reach_da as high_mz, weight
        from (select unnest(query.mz), unnest(query.intensity)) as given (mz, weight)
        cross join lateral (values (mzdepot_internal.reach(tolerance, mz))) as tolerated (reach_da)
    ),

    library as (
        select
            spectrum_id,
            compound_id,
            -- Slicing unpacks each array once, and not for every peak of the query.
            (case when is_whole then cleaned_mz else fragment_mz end)[:] as mz,
            (case when is_whole then cleaned_weights else fragment_weights end)[:] as weights
        from mzdepot_internal.wanted_spectra(filter)
        -- The filter's own precursor window is optional, so it takes a plain condition to use the index.
        where precursor_mz between filter.min_precursor_mz and filter.max_precursor_mz
        offset 0
    ),

    best as (
        select distinct on (entrant) spectrum_id, compound_id, score
        from library
        cross join lateral (
            select mzdepot_internal.rounded_score(sum(mzdepot_internal.entropy_gain(weight, other_weight))), count(*)
            from (
                -- Cleaning leaves at most one peak in a window, which is the last below its upper end.
                select weight, library.weights[width_bucket(high_mz, library.mz)] as other_weight
                from peak
                where library.mz[width_bucket(high_mz, library.mz)] >= low_mz
                offset 0
            ) as pair
        ) as scored (score, pair_count)
        cross join lateral (
            values (case when search.include_all_spectra then spectrum_id else compound_id end)
        ) as ranked (entrant)
        where score >= search.min_score and pair_count >= search.min_matched_peaks
        order by entrant, score desc, spectrum_id
    )

    select spectrum_id, compound_id, mzdepot_internal.match_library_spectrum(query, null, spectrum_id, search, true)
    from (select * from best order by score desc fetch first (coalesce(search.top, 2e9)) rows with ties) as leader;
end
$$;

comment on function mzdepot_internal.precursor_hits is
    'spectrum_hits for the usual identity search. The library is cleaned for it, so one statement can order all candidates.';
