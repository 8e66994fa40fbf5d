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
begin
    return query
    with asked as materialized (
        select
            given.*,
            mzdepot_internal.query_obstacle(
                mz, intensity, precursor_mz, coalesce(common_mode, mode), rt, search
            ) as obstacle
        from mzdepot_internal.read_spectra(spectra) as given
        where place % part_count = part
    )

    select asked.place, asked.query, asked.query_id, asked.precursor_mz, found.*, asked.obstacle
    from asked
    left join lateral (
        select
            hit.*, library.source, library.accession, library.precursor_mz, library.adduct, library.collision_energy,
            library.is_predicted
        from mzdepot_internal.checked_peaks('A spectrum', asked.mz, asked.intensity, asked.precursor_mz) as peaks
        cross join mzdepot_internal.ranked_hits(
            peaks, asked.precursor_mz, coalesce(common_mode, asked.mode), asked.rt, search
        ) as hit
        cross join mzdepot_internal.describe_spectrum(hit.spectrum_id) as library
        where asked.obstacle is null
        -- Keeps the condition in front of the search, which would raise an error for a faulty spectrum.
        offset 0
    ) as found on true;
end
$$;

comment on function mzdepot_internal.search_library is
    'Runs a checked search for every part_count-th query, and ranks and describes the hits.';
