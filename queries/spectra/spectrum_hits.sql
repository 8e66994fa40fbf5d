create or replace function mzdepot_internal.spectrum_hits(
    peaks mzdepot_internal.peak_list,
    precursor_mz float8,
    search mzdepot_internal.spectrum_search
)
returns table (spectrum_id bigint, compound_id bigint, match mzdepot.spectral_match)
language plpgsql stable parallel safe rows 5
as $$
declare
    -- The index holds its weights in single precision.
    rounding constant float8 := 1e-6;
    scoring constant mzdepot_internal.spectrum_scoring := search.scoring;
    is_cleaning_stored constant boolean := scoring.score = 'entropy'
        and not scoring.remove_precursor
        and scoring.merge_within = (mzdepot_internal.make_spectrum_scoring()).merge_within;
    query constant mzdepot_internal.peak_list :=
        mzdepot_internal.weighted_peaks(peaks.mz, peaks.intensity, precursor_mz, scoring);
    page_size bigint := case when is_cleaning_stored then 200 else 1000 end;
    skipped_count bigint := 0;
    -- Most spectra share a peak or two by chance, and it is seldom necessary to sort those.
    min_bound float8 := greatest(search.min_score, case when search.top is not null then 0.25 end);
    candidates mzdepot_internal.spectrum_candidate[];
    candidate mzdepot_internal.spectrum_candidate;
    -- The best compounds (or spectra) so far, and the score that it takes to join them.
    leaders bigint[] := '{}';
    leader_scores float8[] := '{}';
    threshold float8 := search.min_score;
    entrant bigint;
    place integer;
begin
    loop
        if search.is_tolerance_on_mass then
            candidates := mzdepot_internal.mass_candidates(precursor_mz, search);
        elsif search.kind = 'identity' then
            candidates := mzdepot_internal.precursor_candidates(query, search, is_cleaning_stored);
        else
            candidates := mzdepot_internal.peak_candidates(
                query, precursor_mz, search, is_cleaning_stored, min_bound - rounding, skipped_count, page_size
            );
        end if;

        foreach candidate in array candidates loop
            if candidate.bound + rounding < threshold then
                return;
            end if;
            entrant := case when search.include_all_spectra then candidate.spectrum_id else candidate.compound_id end;
            place := array_position(leaders, entrant);
            continue when candidate.compound_id is null or candidate.bound + rounding < leader_scores[place];

            match := mzdepot_internal.match_library_spectrum(
                query, precursor_mz, candidate.spectrum_id, search, is_cleaning_stored
            );
            continue when (match.score >= threshold and match.matched_peaks >= search.min_matched_peaks) is not true;
            spectrum_id := candidate.spectrum_id;
            compound_id := candidate.compound_id;
            return next;

            continue when search.top is null;
            place := coalesce(
                place,
                case when cardinality(leaders) < search.top then cardinality(leaders) + 1 end,
                array_position(leader_scores, threshold)
            );
            leaders[place] := entrant;
            leader_scores[place] := greatest(leader_scores[place], match.score);
            if cardinality(leaders) = search.top then
                threshold := (select min(score) from unnest(leader_scores) as score);
            end if;
        end loop;

        exit when search.kind = 'identity' or (cardinality(candidates) < page_size and min_bound <= threshold);
        min_bound := threshold;
        skipped_count := skipped_count + cardinality(candidates);
        page_size := page_size * 10;
    end loop;
end
$$;

comment on function mzdepot_internal.spectrum_hits is
    'The top hits of one query, their ties, and some that were overtaken. Scores candidates by falling bound, until none can reach the top.';
