create or replace function mzdepot.search_in_source_fragments(
    mz float8[],
    rt float8[],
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
    composite_spectrum jsonb[] default null,
    stated_mode text[] default null,
    rt_window float8 default 0.05,
    narrow_by text[] default '{composite}',
    fragment_ppm float8 default null,
    fragment_mda float8 default null,
    min_intensity_percent float8 default 0,
    spectrum_types text[] default null,
    origins text[] default null
)
returns setof mzdepot.in_source_fragment
language sql stable
as $$
    select found.*
    from mzdepot_internal.make_mass_search(mode, tolerance_ppm, tolerance_mda, adducts, mass_type, tolerance_on)
        as search
    cross join mzdepot_internal.match_fragments(
        mzdepot_internal.make_feature_table(
            search.mode, mz, rt, composite_spectrum, feature_id, feature, stated_mode => stated_mode
        ),
        search,
        mzdepot_internal.make_compound_filter(
            sources, kinds, alphabet, include_deuterium, biospecimens, include_predicted, origins
        ),
        mzdepot_internal.make_spectrum_filter(nullif(search.mode, 'neutral'), null, null, spectrum_types, true),
        mzdepot_internal.check_rt_window(rt_window),
        array(
            select mzdepot_internal.choice('narrow_by', given, '{composite,rt-group,none}')
            from unnest(narrow_by) as given
        ),
        mzdepot_internal.make_mz_tolerance('fragment', fragment_ppm, fragment_mda, default_mda => 10),
        mzdepot_internal.check_range('min_intensity_percent', min_intensity_percent, 0, 100)
    ) as found
$$;

comment on function mzdepot.search_in_source_fragments is
    'The features that may be in-source fragments, with a row for each possible parent: a candidate of a heavier feature in the RT group, whose library spectra have the peak within fragment_mda (default 10). The lists, the window and the filters are those of annotate. narrow_by: composite, rt-group or both, or none.';
