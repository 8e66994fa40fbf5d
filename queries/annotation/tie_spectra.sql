create or replace function mzdepot.tie_spectra(
    spectra jsonb,
    mz float8[],
    rt float8[] default null,
    mode text default 'positive',
    mass_type text default 'mz',
    feature_id text[] default null,
    feature integer[] default null,
    stated_mode text[] default null,
    precursor_ppm float8 default null,
    precursor_mda float8 default null,
    spectrum_rt_tolerance float8 default 0.2
)
returns setof mzdepot.spectrum_tie
language sql stable
as $$
    select
        tie.query, tie.query_id, tie.precursor_mz, coalesce(feature[tie.input_row], tie.input_row), tie.tied_by,
        tie.is_id_contradicted, tie.note
    from mzdepot_internal.make_mass_search(mode, null, null, null, mass_type, 'mz') as search
    cross join mzdepot_internal.spectrum_ties(
        spectra,
        mzdepot_internal.make_feature_table(search.mode, mz, rt, null, feature_id, feature, stated_mode => stated_mode),
        search,
        mzdepot_internal.make_mz_tolerance('precursor', precursor_ppm, precursor_mda, default_mda => 10),
        spectrum_rt_tolerance
    ) as tie
    order by tie.place
$$;

comment on function mzdepot.tie_spectra is
    'The feature that annotate ties each spectrum to. spectra is as in search_spectrum_batch; its feature_id, or else query_id, may name a feature. tied_by: id, m/z and RT, or m/z alone. is_id_contradicted: the named feature has another m/z than the precursor, so the id was not used. note says why a spectrum has no feature.';
