create or replace function mzdepot_internal.match_migrations(
    given float8[],
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    entries mzdepot.migration[]
)
returns table (
    query integer,
    migration_id bigint,
    matched_by text,
    adduct text,
    fragment_name text,
    theoretical_mz float8,
    error_ppm float8
)
language sql stable parallel safe
set jit = off
-- The sizes of the lists are unknown to the planner, and a nested loop over them would be quadratic.
set enable_nestloop = off
as $$
    with entry as materialized (
        select entry.migration_id, entry.compound_id, entry.mz, compound.search_mass
        from unnest(entries) as entry
        left join mzdepot_store.compound using (compound_id)
        where entry.compound_id is null or mzdepot_internal.passes(
            filter, compound.source_tags, compound.kind, compound.alphabet, compound.has_deuterium,
            compound.biospecimens, compound.is_predicted, compound.origins
        )
    ),

    feature as materialized (select * from unnest(given) with ordinality as feature (mz, position)),

    candidate as materialized (
        select feature.position, found.compound_id, found.adduct, found.theoretical_mz, found.error_ppm
        from feature
        cross join mzdepot_internal.match_mz(feature.mz, search, filter) as found
    ),

    -- What the library knows only as an m/z, which a neutral mass cannot be compared with.
    observed as materialized (
        select row_number() over () as number, *
        from (
            select migration_id, 'fragment' as matched_by, fragment.name, fragment.mz
            from entry
            join mzdepot.migration_fragment as fragment using (migration_id)
            union all
            select migration_id, 'stated_mz', null, mz from entry where search_mass is null and mz is not null
        ) as ion
        where search.mode <> 'neutral'
    )

    select position::integer, migration_id, 'compound', adduct, null, theoretical_mz, error_ppm
    from candidate
    join entry using (compound_id)

    union all

    select
        pair.query, observed.migration_id, observed.matched_by, null, observed.name, observed.mz,
        ((feature.mz + search.mz_offset) / observed.mz - 1) * 1e6
    from mzdepot_internal.values_between(
        array(select mzdepot_internal.window_end(mz, search, 1, 0, -1) from feature order by position),
        array(select mzdepot_internal.window_end(mz, search, 1, 0, 1) from feature order by position),
        array(select mz from observed order by number)
    ) as pair
    join feature on feature.position = pair.query
    join observed on observed.number = pair.target
$$;

comment on function mzdepot_internal.match_migrations is
    'The library rows whose compound, fragment or stated m/z fits each mass.';
