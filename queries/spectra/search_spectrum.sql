create or replace function mzdepot.search_spectrum(
    mz float8[],
    intensity float8[],
    precursor_mz float8 default null,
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
    rt float8 default null,
    retention_index float8 default null,
    retention_index_tolerance float8 default null
)
returns setof mzdepot.spectrum_hit
language sql stable parallel safe rows 5
as $$
    select
        spectrum_id, compound_id, name, formula, inchikey, hit.score, matched_peaks, rank, reverse_score,
        presence_ratio, source, accession, library_precursor_mz, adduct, collision_energy, is_predicted,
        species, evidence, other_chains, derivative, library_retention_index, retention_index_error
    from mzdepot.search_spectrum_batch(
        jsonb_build_array(jsonb_build_object(
            'mz', mz, 'intensity', intensity, 'precursor_mz', precursor_mz, 'rt', rt, 'retention_index', retention_index
        )),
        search, score, mode, precursor_ppm, precursor_mda, fragment_ppm, fragment_mda, top, min_score,
        min_matched_peaks, include_all_spectra, sources, energy_levels, spectrum_types, include_predicted,
        rt_tolerance, rt_tolerance_percent, mz_power, intensity_power, remove_precursor, require_precursor_peak,
        max_shift_da, tolerance_on, retention_index_tolerance
    ) as hit
    where case
        when note is null then rank is not null
        else mzdepot_internal.refuse_query(note, mz, intensity, hit.precursor_mz)
    end
$$;

comment on function mzdepot.search_spectrum is
    'The library spectra most like one MS/MS spectrum, best first, one for each compound. search: identity (same precursor, 10 mDa unless given), open (any precursor), analogue (shifted peaks too), lipid (by lipid_fragment_rule, with no library) or ei (GC-MS at unit mass, within retention_index_tolerance if given). score: as in compare_spectra; unless given, fragment_entropy for identity, entropy for open and modified_cosine for analogue. Fragments match within 20 mDa unless given; ppm and mDa add up. top: 0 for all. sources names the libraries. energy_levels: low, medium, high. spectrum_types: experimental, predicted. Predicted compounds are left out unless asked for. tolerance_on: mz, or mass as in CMM.';
