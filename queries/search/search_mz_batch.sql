create or replace function mzdepot.search_mz_batch(
    mz float8[],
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
    rt float8[] default null,
    feature_id text[] default null,
    feature integer[] default null,
    origins text[] default null
)
returns setof mzdepot.mz_batch_hit
language sql stable parallel safe
as $$
    select *
    from mzdepot_internal.match_features(
        mz,
        mzdepot_internal.make_mass_search(mode, tolerance_ppm, tolerance_mda, adducts, mass_type, tolerance_on),
        mzdepot_internal.make_compound_filter(
            sources, kinds, alphabet, include_deuterium, biospecimens, include_predicted, origins
        ),
        rt,
        feature_id,
        feature
    )
$$;

comment on function mzdepot.search_mz_batch is
    'search_mz for a list of masses, by feature, adduct and error. A feature without a candidate gets one row without a compound. feature numbers the masses, from 1 unless given.';
