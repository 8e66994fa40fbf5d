create or replace function mzdepot_internal.spectrum_hits(
    peaks mzdepot_internal.peak_list,
    precursor_mz float8,
    search mzdepot_internal.spectrum_search
)
returns table (spectrum_id bigint, compound_id bigint, match mzdepot.spectral_match)
language plpgsql stable parallel safe rows 5
as $$
declare
    scoring constant mzdepot_internal.spectrum_scoring := search.scoring;
    is_cleaning_stored constant boolean := mzdepot_internal.is_cleaning_stored(scoring);
    query constant mzdepot_internal.peak_list :=
        mzdepot_internal.weighted_peaks(peaks.mz, peaks.intensity, precursor_mz, scoring);
    -- What the peak index gave. It is taken a part at a time, since the threshold rises meanwhile.
    listed mzdepot_internal.shortlist;
    is_quick boolean;
    taken_count integer;
    next_count integer;
    candidates mzdepot_internal.spectrum_candidate[];
    candidate mzdepot_internal.spectrum_candidate;
    -- The best compounds (or spectra) so far, and what it takes to join them.
    leaders bigint[] := '{}';
    standings mzdepot_internal.standing[] := '{}';
    threshold mzdepot_internal.standing := (search.min_score, '-infinity');
    standing mzdepot_internal.standing;
    entrant bigint;
    place integer;
begin
    loop
        if search.is_tolerance_on_mass then
            candidates := mzdepot_internal.mass_candidates(precursor_mz, search);
        elsif search.kind = 'identity' then
            candidates := mzdepot_internal.precursor_candidates(search.filter);
        else
            if ((listed.bounds)[taken_count + 1] >= threshold.score) is not true then
                exit when listed.rest_bound < threshold.score;
                is_quick := is_quick is null and search.top is not null;
                listed := mzdepot_internal.peak_candidates(query, precursor_mz, search, threshold.score, is_quick);
                taken_count := 0;
            end if;
            next_count := 2 * taken_count + 30;
            candidates := mzdepot_internal.screened_candidates(
                (listed.spectrum_ids)[taken_count + 1:next_count], (listed.bounds)[taken_count + 1:next_count],
                query, precursor_mz, search, threshold, is_quick
            );
            taken_count := next_count;
        end if;

        foreach candidate in array candidates loop
            standing := (candidate.bound, candidate.attestation);
            exit when standing < threshold;
            entrant := case when search.include_all_spectra then candidate.spectrum_id else candidate.compound_id end;
            place := array_position(leaders, entrant);
            continue when standing < standings[place];

            match := mzdepot_internal.match_library_spectrum(
                query, precursor_mz, candidate.spectrum_id, search, is_cleaning_stored
            );
            standing.score := match.score;
            continue when (match.matched_peaks >= search.min_matched_peaks and standing >= threshold) is not true;
            spectrum_id := candidate.spectrum_id;
            compound_id := candidate.compound_id;
            return next;

            continue when search.top is null;
            place := coalesce(
                place,
                case when cardinality(leaders) < search.top then cardinality(leaders) + 1 end,
                array_position(standings, threshold)
            );
            leaders[place] := entrant;
            standings[place] := greatest(standings[place], standing);
            if cardinality(leaders) = search.top then
                threshold := standings[place];
                foreach standing in array standings loop
                    threshold := least(threshold, standing);
                end loop;
            end if;
        end loop;
        exit when search.kind = 'identity';
    end loop;
end
$$;

comment on function mzdepot_internal.spectrum_hits is
    'The top hits of one query, their ties, and some that were overtaken or come twice. Scores candidates by falling bound, until none can reach the top.';
