create or replace function mzdepot.annotate(
    mz float8[],
    rt float8[] default null,
    mode text default 'positive',
    tolerance_ppm float8 default null,
    tolerance_mda float8 default null,
    adducts text[] default null,
    mass_type text default 'mz',
    sources text[] default null,
    kinds text[] default null,
    alphabet text default 'all',
    include_deuterium boolean default null,
    biospecimens text[] default null,
    include_predicted boolean default null,
    tolerance_on text default 'mz',
    feature_id text[] default null,
    feature integer[] default null,
    intensity float8[] default null,
    composite_spectrum jsonb[] default null,
    is_significant boolean[] default null,
    stated_adduct text[] default null,
    stated_mode text[] default null,
    retention_index float8[] default null,
    modifier text default 'none',
    use_elution_order boolean default true,
    is_complete boolean default null,
    ionization_weight float8 default 1,
    adduct_weight float8 default 1,
    rt_weight float8 default 2,
    rt_window float8 default 0.05,
    narrow_by text[] default '{composite}',
    libraries text[] default null,
    rt_tolerance float8 default 0.1,
    retention_index_tolerance float8 default 10,
    only_standards boolean default false,
    top integer default null,
    spectra jsonb default null,
    min_spectrum_score float8 default 0.7,
    min_matched_peaks integer default 2,
    precursor_ppm float8 default null,
    precursor_mda float8 default null,
    fragment_ppm float8 default null,
    fragment_mda float8 default null,
    spectrum_rt_tolerance float8 default 0.2,
    spectrum_types text[] default null,
    by_species boolean default false,
    rank_by text default 'evidence',
    matrix text default null,
    sample_intensities float8[] default null,
    include_terms boolean default false,
    origins text[] default null,
    ccs float8[] default null,
    ccs_gas text default 'N2',
    ccs_tolerance_percent float8 default null
)
returns setof mzdepot.candidate
language sql stable
as $$
    select *
    from mzdepot_internal.annotate_features(
        mzdepot_internal.make_feature_table(
            mzdepot_internal.searched_mode(mode, mass_type), mz, rt, composite_spectrum, feature_id, feature,
            intensity, is_significant, stated_adduct, stated_mode, retention_index, sample_intensities, ccs
        ),
        mzdepot_internal.make_mass_search(
            mode, tolerance_ppm, tolerance_mda, mzdepot_internal.adducts_to_search(adducts, mode, modifier),
            mass_type, tolerance_on
        ),
        adducts is null,
        mzdepot_internal.make_compound_filter(
            sources, kinds, alphabet, include_deuterium, biospecimens, include_predicted, origins
        ),
        mzdepot_internal.make_scoring(
            mzdepot_internal.searched_mode(mode, mass_type), modifier, use_elution_order,
            coalesce(is_complete, mzdepot_internal.looks_complete(rt, is_significant)),
            ionization_weight, adduct_weight, rt_weight, rt_window, narrow_by, only_standards
        ),
        mzdepot_internal.make_standard_search(libraries, rt_tolerance, retention_index_tolerance),
        row(
            spectra, precursor_ppm, precursor_mda, spectrum_rt_tolerance, fragment_ppm, fragment_mda,
            min_spectrum_score, min_matched_peaks, spectrum_types
        )::mzdepot_internal.feature_spectra,
        mzdepot_internal.make_ranking(
            rank_by, mzdepot_internal.searched_mode(mode, mass_type), modifier, matrix, top, by_species, include_terms
        ),
        mzdepot_internal.make_ccs_search(ccs_gas, ccs_tolerance_percent)
    )
$$;

comment on function mzdepot.annotate is
    'The scored candidates of each significant feature, by rank; a feature without any gets one row. mz, rt (minutes) and feature_id to retention_index are parallel lists, as array_agg makes them; a composite spectrum is [[m/z, intensity], ...]. The window and the filters are those of search_mz. is_complete says that the lists hold every feature of the run, so that a missing partner adduct counts. modifier is that of the mobile phase, such as ammonium formate. narrow_by, the evidence that may rule out adducts: any of composite, rt-group and stated, or none. Standards of the libraries (all unless given) match within rt_tolerance (minutes) or retention_index_tolerance. top keeps that many candidates of a feature, and all unless given. by_species gives one row for each adduct and lipid species or formula, that of its best compound; rank and top then count species. spectra are the features'' MS/MS spectra, as tie_spectra takes them; a library match that reaches min_spectrum_score and min_matched_peaks, without the precursor peak, lifts a candidate. Precursors match within 10 mDa and fragments within 20 mDa unless given. rank_by: evidence, for the sum that evidence_weight describes, or rules, for the order of the scores. matrix is the kind of sample, such as plasma or urine. sample_intensities has a row for each feature and a column for each sample, as array_agg(array[...]) makes it. include_terms fills the column terms. ccs is a further parallel list, in Å², measured in ccs_gas (N2 or He); ccs_tolerance_percent leaves out the candidates whose known CCS lies further.';
