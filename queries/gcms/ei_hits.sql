create or replace function mzdepot_internal.ei_hits(
    peaks mzdepot_internal.peak_list,
    search mzdepot_internal.spectrum_search,
    query_index float8
)
returns table (spectrum_id bigint, compound_id bigint, match mzdepot.spectral_match)
language plpgsql stable parallel safe rows 50
set plan_cache_mode = force_generic_plan
as $$
#variable_conflict use_column
declare
    max_candidates constant integer := 500;
    mz_power constant float8 := (search.scoring).mz_power;
    intensity_power constant float8 := (search.scoring).intensity_power;
    filter constant mzdepot_internal.spectrum_filter := search.filter;
    query record;
    -- By mass. Beside each weight, the sum of the squared weights from there on.
    weights float8[];
    tails float8[];
begin
    select * into query from mzdepot_internal.unit_mass_peaks(peaks.mz, peaks.intensity);
    select array_agg(weight order by mass), array_agg(tail order by mass) into weights, tails
    from (
        select mass, weight, sum(weight ^ 2) over (order by mass desc) as tail
        from generate_series(1, query.masses[cardinality(query.masses)]) as mass
        left join unnest(query.masses, query.heights) as peak (mass, height) using (mass)
        cross join lateral (select mass ^ mz_power * height ^ intensity_power) as weighed (weight)
    ) as dense;

    return query
    select candidate.spectrum_id, owner.compound_id, row(score, matched_peaks, reverse_score, presence_ratio)::mzdepot.spectral_match
    from (
        select spectrum_id, masses, heights
        from mzdepot_store.ei_index
        where main_masses && query.main_masses
            and (filter.sources is null or source = any(filter.sources))
            and (filter.is_predicted is null or is_predicted = any(filter.is_predicted))
            and (abs(retention_index - query_index) <= search.retention_index_tolerance) is not false
        order by (select sum(weights[mass]) from unnest(main_masses) as mass) desc, spectrum_id
        limit max_candidates
    ) as candidate
    -- Laboratories start their scans at different masses. What only one could see counts for neither,
    -- up to a start of 100: a spectrum that begins above that simply has no light ions.
    cross join least(greatest(masses[1], query.masses[1]), 100) as first_mass
    cross join lateral (
        select
            least(sum(weight * weights[mass]) / sqrt(sum(weight ^ 2) * tails[first_mass]), 1) as score,
            count(weights[mass])::integer as matched_peaks,
            least(sum(weight * weights[mass]) / sqrt(sum(weight ^ 2) * sum(weights[mass] ^ 2)), 1) as reverse_score,
            count(weights[mass]) / nullif(count(*), 0)::float8 as presence_ratio
        from (
            select mass, mass ^ mz_power * height ^ intensity_power as weight
            from unnest(masses, heights) as peak (mass, height)
            where mass >= first_mass
            offset 0
        ) as peak
    ) as scored
    cross join lateral (
        select compound_id
        from mzdepot.spectrum
        join mzdepot_store.compound using (compound_id)
        where spectrum_id = candidate.spectrum_id and (not compound.is_predicted or filter.include_predicted_compounds)
        offset 0
    ) as owner
    where score >= search.min_score and matched_peaks >= search.min_matched_peaks;
end
$$;

comment on function mzdepot_internal.ei_hits is
    'The weighted cosine, at unit mass, of the EI spectra whose main peaks weigh most in a query.';
