create or replace function mzdepot.search_spectrum_batch(
    spectra jsonb,
    search text default 'identity',
    score text default null,
    mode text default null,
    precursor_ppm float8 default null,
    precursor_mda float8 default null,
    fragment_ppm float8 default null,
    fragment_mda float8 default null,
    top integer default 5,
    min_score float8 default 0,
    min_matched_peaks integer default 1,
    include_all_spectra boolean default false,
    sources text[] default null,
    energy_levels text[] default null,
    spectrum_types text[] default null,
    include_predicted boolean default null,
    rt_tolerance float8 default null,
    rt_tolerance_percent float8 default null,
    mz_power float8 default null,
    intensity_power float8 default null,
    remove_precursor boolean default false,
    require_precursor_peak boolean default false,
    max_shift_da float8 default null,
    tolerance_on text default 'mz',
    retention_index_tolerance float8 default null
)
returns setof mzdepot.spectrum_batch_hit
language sql stable parallel safe
as $$
    select
        query, query_id, precursor_mz, spectrum_id, compound_id, name, formula, inchikey, hit.score, matched_peaks,
        rank, reverse_score, presence_ratio, source, accession, library_precursor_mz, adduct, collision_energy,
        is_predicted, note, species, evidence, other_chains, derivative, library_retention_index, retention_index_error
    from mzdepot_internal.share_search(
        spectra,
        mode,
        mzdepot_internal.make_spectrum_search(
            search,
            mzdepot_internal.search_scoring(
                search, score, fragment_ppm, fragment_mda, mz_power, intensity_power, remove_precursor
            ),
            mzdepot_internal.make_spectrum_filter(mode, sources, energy_levels, spectrum_types, include_predicted),
            precursor_ppm, precursor_mda, tolerance_on, max_shift_da, rt_tolerance, rt_tolerance_percent,
            require_precursor_peak, top, min_score, min_matched_peaks, include_all_spectra, retention_index_tolerance
        )
    ) as hit
    order by place, rank
$$;

comment on function mzdepot.search_spectrum_batch is
    'search_spectrum for a JSON array of objects with mz, intensity and, if known, precursor_mz, mode, rt, retention_index, query_id and query (its number, from 1 unless given). The argument mode overrides theirs. A query without a hit gets one row without a rank; note says why, if it could not be searched.';
