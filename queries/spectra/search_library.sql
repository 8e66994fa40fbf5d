create or replace function mzdepot_internal.search_library(
    spectra jsonb,
    common_mode text,
    search mzdepot_internal.spectrum_search,
    part integer,
    part_count integer
)
returns setof mzdepot_internal.library_hit
-- The cost makes two calls worth two processes to the planner.
language plpgsql stable parallel safe cost 1e9
-- Planning or compiling each query's statements would take longer than running them.
set plan_cache_mode = force_generic_plan
set jit = off
as $$
declare
    lipid_plans constant mzdepot_internal.lipid_plan[] :=
        case when search.kind = 'lipid' then mzdepot_internal.lipid_plans() end;
begin
    return query
    with asked as materialized (
        select
            given.*,
            mzdepot_internal.query_obstacle(
                mz, intensity, precursor_mz, coalesce(common_mode, mode), rt, retention_index, search
            ) as obstacle
        from mzdepot_internal.read_spectra(spectra) as given
        where place % part_count = part
    )

    select
        asked.place, asked.query, asked.query_id, asked.precursor_mz, found.spectrum_id, found.compound_id, found.name,
        found.formula, found.inchikey, found.score, found.matched_peaks, found.rank, found.reverse_score,
        found.presence_ratio, library.source, library.accession, coalesce(library.precursor_mz, found.theoretical_mz),
        coalesce(library.adduct, found.adduct), library.collision_energy, library.is_predicted, asked.obstacle,
        found.species, found.evidence, found.other_chains, library.derivative, library.retention_index,
        mzdepot_internal.rounded(asked.retention_index - library.retention_index, 4)
    from asked
    left join lateral (
        select hit.*
        from mzdepot_internal.checked_peaks('A spectrum', asked.mz, asked.intensity, asked.precursor_mz) as peaks
        cross join lateral (
            select *, null::float8 as theoretical_mz, null as adduct, null as species, null as evidence, null::text[] as other_chains
            from mzdepot_internal.ranked_hits(
                peaks, asked.precursor_mz, coalesce(common_mode, asked.mode), asked.rt, asked.retention_index, search
            )
            where lipid_plans is null
            union all
            select
                null, null, name, formula, null, score, matched_peaks, rank, null, null,
                theoretical_mz, adduct, species, evidence, other_chains
            from mzdepot_internal.lipid_hits(lipid_plans, peaks, asked.precursor_mz, coalesce(common_mode, asked.mode), search)
            where lipid_plans is not null
        ) as hit
        where asked.obstacle is null
        -- Keeps the condition in front of the search, which would raise an error for a faulty spectrum.
        offset 0
    ) as found on true
    left join mzdepot_internal.describe_spectrum(found.spectrum_id) as library on true;
end
$$;

comment on function mzdepot_internal.search_library is
    'Runs a checked search for every part_count-th query, and ranks and describes the hits.';
