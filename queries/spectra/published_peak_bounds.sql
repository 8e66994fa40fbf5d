create or replace function mzdepot_internal.published_peak_bounds(
    query mzdepot_internal.peak_list,
    precursor_mz float8,
    scoring mzdepot_internal.spectrum_scoring,
    polarity integer
)
returns table (spectrum_id bigint, bound float8)
language sql stable parallel safe
as $$
    with sought as materialized (
        select place.*, weight, unit_weight
        from mzdepot_internal.unit_peaks(query)
        cross join mzdepot_internal.places_of_peak(mz, precursor_mz, scoring) as place
    ),

    pair as (
        select
            mzdepot_internal.entry_spectrum(entry) as spectrum_id,
            mzdepot_internal.entry_steps(entry)::float8 / mzdepot_internal.weight_steps() as other_weight,
            weight,
            unit_weight
        from (
            select unnest(list.entries) as entry, weight, unit_weight
            from sought
            cross join mzdepot_internal.peak_segments()
            cross join mzdepot_internal.indexed_peaks(segment, kind, centre, reach_da, polarity) as list
        ) as listed
    ),

    -- Sums over all possible pairs, of which the score takes some. A subquery is worked out once, not for each row.
    shared as (
        select
            spectrum_id,
            least(sum(weight), 1) as weight,
            least(
                sqrt(sum(unit_weight * unit_weight)),
                -- A power of at most 1 leaves a unit vector no shorter, so the indexed weights serve it too.
                case
                    when (select scoring.mz_power = 0 and scoring.intensity_power <= 1 and not scoring.remove_precursor)
                    then sum(unit_weight * other_weight ^ (select scoring.intensity_power))
                end
            ) as cosine
        from pair
        group by spectrum_id
        offset 0
    )

    select
        spectrum_id,
        case
            when (select scoring.score in ('cosine', 'modified_cosine', 'gnps')) then cosine
            -- The angle is steep near a cosine of 1, so the rounding of the index is allowed for beforehand.
            when (select scoring.score in ('ndotproduct', 'nspectraangle'))
                then mzdepot_internal.from_cosine(least(cosine + 1e-6, 1), scoring.score)
            -- The gain is concave, so at best the matched weight of the query meets the whole of the other spectrum.
            when (select mzdepot_internal.is_entropy(scoring.score))
                then mzdepot_internal.entropy_gain(weight, 1)
            else 'infinity'
        end
    from shared
$$;

comment on function mzdepot_internal.published_peak_bounds is
    'For every spectrum that shares a fragment or a loss, a value that the score cannot exceed.';
