create or replace function mzdepot_internal.search_library(
    spectra jsonb,
    common_mode text,
    search mzdepot_internal.spectrum_search
)
returns table (
    query integer,
    query_id text,
    precursor_mz float8,
    spectrum_id bigint,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    score float8,
    matched_peaks integer,
    rank integer,
    reverse_score float8,
    presence_ratio float8,
    source text,
    accession text,
    library_precursor_mz float8,
    adduct text,
    collision_energy text,
    is_predicted boolean,
    note text
)
language plpgsql stable parallel safe
-- Planning or compiling each query's statements would take longer than running them.
set plan_cache_mode = force_generic_plan
set jit = off
as $$
#variable_conflict use_column
begin
    return query
    with asked as materialized (
        select
            row_number() over () as place,
            given.*,
            mzdepot_internal.query_obstacle(
                mz, intensity, precursor_mz, coalesce(common_mode, mode), rt, search
            ) as obstacle
        from mzdepot_internal.read_spectra(spectra) as given
    ),

    runnable as materialized (
        select
            place, mzdepot_internal.checked_peaks('A spectrum', mz, intensity, precursor_mz) as peaks, precursor_mz,
            coalesce(common_mode, mode) as mode, rt
        from asked
        where obstacle is null
    ),

    best as (
        select distinct on (place, hit.compound_id, case when search.include_all_spectra then hit.spectrum_id end)
            place, hit.spectrum_id, hit.compound_id, (hit.match).*
        from runnable
        cross join mzdepot_internal.spectrum_hits(
            peaks, precursor_mz, mzdepot_internal.fitted_search(search, (peaks).mz, precursor_mz, mode, rt)
        ) as hit
        order by
            place, hit.compound_id, case when search.include_all_spectra then hit.spectrum_id end,
            (hit.match).score desc, hit.spectrum_id
    ),

    ranked as (
        select
            best.*,
            compound.name,
            compound.formula,
            compound.inchikey,
            row_number() over by_score as rank,
            -- Only CMM's score can exceed 1. CMM then divides all by the best.
            best.score / greatest(first_value(best.score) over by_score, 1) as scaled_score
        from best
        cross join lateral (
            select * from mzdepot_store.compound where compound.compound_id = best.compound_id offset 0
        ) as compound
        window by_score as (
            partition by best.place
            order by best.score desc, compound.attestation desc, best.compound_id, best.spectrum_id
        )
    )

    select
        asked.query, asked.query_id, asked.precursor_mz, ranked.spectrum_id, ranked.compound_id, ranked.name,
        ranked.formula collate "default", ranked.inchikey collate "default", ranked.scaled_score,
        ranked.matched_peaks, ranked.rank::integer, ranked.reverse_score, ranked.presence_ratio, library.source,
        library.accession, library.precursor_mz, library.adduct, library.collision_energy, library.is_predicted,
        asked.obstacle
    from asked
    left join ranked
        on ranked.place = asked.place
        and (search.top is null or ranked.rank <= search.top)
        and ranked.scaled_score >= search.min_score
    left join mzdepot_internal.describe_spectrum(ranked.spectrum_id) as library on true
    order by asked.place, ranked.rank;
end
$$;

comment on function mzdepot_internal.search_library is 'Runs a checked search for each query, and ranks and describes the hits.';
