create or replace function mzdepot.search_cems(
    mz float8[],
    rmt float8[] default null,
    mobility float8[] default null,
    migration_time float8[] default null,
    mode text default 'positive',
    tolerance_ppm float8 default null,
    tolerance_mda float8 default null,
    tolerance_percent float8 default 10,
    mobility_tolerance float8 default 0,
    adducts text[] default null,
    mass_type text default 'mz',
    reference text default null,
    buffer text default null,
    polarity text default null,
    method text default null,
    libraries text[] default null,
    reference_time float8 default null,
    marker_time float8[] default null,
    marker_mobility float8[] default null,
    marker_name text[] default null,
    capillary_length_mm float8 default null,
    voltage_kv float8 default null,
    ramp_time float8 default 0,
    sources text[] default null,
    kinds text[] default null,
    alphabet text default 'all',
    include_deuterium boolean default null,
    biospecimens text[] default null,
    include_predicted boolean default null,
    tolerance_on text default 'mz',
    feature_id text[] default null,
    feature integer[] default null,
    origins text[] default null
)
returns setof mzdepot.cems_hit
language sql stable parallel safe
set jit = off
-- The sizes of the lists are unknown to the planner, and a nested loop over them would be quadratic.
set enable_nestloop = off
as $$
    select
        mzdepot_internal.check_features(
            mz,
            case when rmt is not null then 'rmt' when mobility is not null then 'mobility' else 'migration_time' end
                || '{feature_id,feature}'::text[],
            array[cardinality(coalesce(rmt, mobility, migration_time)), cardinality(feature_id), cardinality(feature)]
        ),
        mzdepot_internal.require(
            num_nonnulls(rmt, mobility, migration_time) = 1,
            case when num_nonnulls(rmt, mobility) = 1 then 'migration_time' else 'rmt' end,
            'Give one of rmt, mobility and migration_time'
        ),
        mzdepot_internal.require(
            num_nonnulls(reference_time, marker_time) = num_nonnulls(migration_time),
            case when marker_time is null then 'reference_time' else 'marker_time' end,
            'Migration times need either the time of the reference compound or that of markers, and only they do'
        ),
        mzdepot_internal.require(
            reference_time > 0, 'reference_time', 'The time of the reference compound must be above 0'
        ),
        mzdepot_internal.require(
            coalesce(tolerance_percent between 0 and 100 and mobility_tolerance >= 0, false),
            case when tolerance_percent between 0 and 100 then 'mobility_tolerance' else 'tolerance_percent' end,
            'tolerance_percent must lie between 0 and 100, and mobility_tolerance cannot be negative'
        );

    with chosen as materialized (
        select measure, mzdepot_internal.comparable_migrations(
            measure, mzdepot_internal.choice('mode', mode, '{positive,negative,neutral}'),
            libraries, method, buffer, polarity, reference
        ) as entries
        from (select case when rmt is null and reference_time is null then 'mobility' else 'rmt' end) as kind (measure)
    ),

    input as materialized (
        select
            given.position, given.mz, given.feature_id, given.feature,
            coalesce(given.rmt, given.migration_time / reference_time) as rmt,
            case
                when marker_time is null then given.mobility
                else mzdepot.effective_mobility(
                    given.migration_time,
                    marker_time,
                    (select mzdepot_internal.marker_mobilities(marker_name, marker_mobility, entries) from chosen),
                    capillary_length_mm, voltage_kv, ramp_time
                )
            end as mobility
        from unnest(mz, rmt, mobility, migration_time, feature_id, feature)
            with ordinality as given (mz, rmt, mobility, migration_time, feature_id, feature, position)
    ),

    -- A library repeats one value for each reference compound and source voltage.
    hit as (
        select distinct on (
            found.query, found.matched_by, found.adduct, found.theoretical_mz,
            entry.source, entry.accession, entry.method, entry.buffer, compared.known
        )
            found.query, found.matched_by, found.adduct, found.fragment_name, found.theoretical_mz, found.error_ppm,
            entry.*,
            (compared.measured - compared.known) / nullif(abs(compared.known), 0) * 100 as error_percent
        from mzdepot_internal.match_migrations(
            mz,
            mzdepot_internal.make_mass_search(mode, tolerance_ppm, tolerance_mda, adducts, mass_type, tolerance_on),
            mzdepot_internal.make_compound_filter(
                sources, kinds, alphabet, include_deuterium, biospecimens, include_predicted, origins
            ),
            (select entries from chosen)
        ) as found
        join input on input.position = found.query
        join unnest((select entries from chosen)) as entry using (migration_id)
        cross join lateral (
            select
                coalesce(input.rmt, input.mobility),
                case when input.rmt is null then entry.mobility else entry.rmt end,
                case when input.rmt is null then mobility_tolerance else 0 end
        ) as compared (measured, known, margin)
        -- The slack keeps the window's ends inside, whatever the rounding.
        where mzdepot_internal.is_finite(compared.measured)
            and abs(compared.measured - compared.known)
                <= abs(compared.measured) * tolerance_percent / 100 + compared.margin + 1e-10
        order by
            found.query, found.matched_by, found.adduct, found.theoretical_mz,
            entry.source, entry.accession, entry.method, entry.buffer, compared.known, entry.migration_id
    )

    select
        coalesce(input.feature, input.position::integer), input.feature_id, input.mz, input.rmt, input.mobility,
        hit.matched_by, hit.adduct, hit.fragment_name, hit.compound_id, hit.name, hit.formula, hit.inchikey,
        round(hit.error_ppm * 1e4::float8) / 1e4::float8 + 0,
        round(hit.theoretical_mz * 1e6::float8) / 1e6::float8,
        round(hit.error_percent * 1e4::float8) / 1e4::float8 + 0,
        hit.rmt, hit.mobility, hit.migration_time, hit.library, hit.accession, hit.method, hit.buffer, hit.reference,
        hit.migration_id
    from input
    left join hit on hit.query = input.position
    order by input.position, hit.matched_by = 'fragment', abs(hit.error_ppm), abs(hit.error_percent), hit.migration_id
$$;

comment on function mzdepot.search_cems is
    'The CE-MS standards that fit each mass and its rmt or mobility, within tolerance_percent of the feature''s value; mobility_tolerance adds a fixed amount. The mass window and the filters are those of search_mz. Migration times become RMTs with reference_time, or mobilities with markers. matched_by is compound, stated_mz, or fragment for an in-source fragment of the compound named. Conditions that differ within the library must be named, or given as all. A feature without a hit gets one row.';
