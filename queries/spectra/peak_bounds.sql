create or replace function mzdepot_internal.cleaned_peak_bounds(
    query mzdepot_internal.peak_list,
    tolerance mzdepot_internal.mz_tolerance,
    polarity integer
)
returns table (spectrum_id bigint, bound float8)
language sql stable parallel safe
as $$
    select posting.spectrum_id, sum(mzdepot_internal.entropy_gain(peak.weight, posting.weight))
    from unnest(query.mz, query.intensity) as peak (mz, weight)
    cross join mzdepot_internal.peak_postings(
        'cleaned', peak.mz, mzdepot_internal.reach(tolerance, peak.mz), polarity
    ) as posting
    group by posting.spectrum_id
$$;

create or replace function mzdepot_internal.published_peak_bounds(
    query mzdepot_internal.peak_list,
    precursor_mz float8,
    scoring mzdepot_internal.spectrum_scoring,
    polarity integer
)
returns table (spectrum_id bigint, bound float8)
language sql stable parallel safe
as $$
    with peak as (
        select mz, weight, coalesce(weight / nullif(sqrt(sum(weight * weight) over ()), 0), 0) as unit_weight
        from unnest(query.mz, query.intensity) as given (mz, weight)
    ),

    sought as materialized (
        -- A merged peak lies within half the merging width of a published one.
        select
            'fragment' as kind,
            mz,
            mzdepot_internal.reach(scoring.tolerance, mz) + coalesce((scoring.merge_within).da / 2, 0) as reach_da,
            weight,
            unit_weight
        from peak

        union all

        select
            'loss',
            precursor_mz - mz,
            mzdepot_internal.loss_reach(scoring.tolerance, precursor_mz - mz),
            weight,
            unit_weight
        from peak
        where scoring.score in ('modified_cosine', 'gnps') and precursor_mz is not null
    ),

    -- Sums over all possible pairs, of which the score takes some.
    shared as (
        select
            posting.spectrum_id,
            sum(sought.weight) as weight,
            sum(unit_weight * unit_weight) as squares,
            sum(unit_weight * posting.weight ^ scoring.intensity_power) as product
        from sought
        cross join mzdepot_internal.peak_postings(kind, mz, reach_da, polarity) as posting
        group by posting.spectrum_id
    )

    select
        spectrum_id,
        case
            when scoring.score in ('neuclidean', 'navdist', 'cmm') then 'infinity'
            -- The gain is concave, so at best the matched weight of the query meets the whole of the other spectrum.
            when scoring.score in ('entropy', 'unweighted_entropy')
                then mzdepot_internal.entropy_gain(least(weight, 1), 1)
            else mzdepot_internal.from_cosine(
                least(
                    1,
                    sqrt(squares) + 1e-6,
                    -- A power of at most 1 of a unit vector is at least as long as a unit vector.
                    case when scoring.mz_power = 0 and scoring.intensity_power <= 1 and not scoring.remove_precursor
                        then product + 1e-6
                    end
                ),
                scoring.score
            )
        end
    from shared
$$;

comment on function mzdepot_internal.cleaned_peak_bounds is
    'The entropy similarity of every spectrum that shares a cleaned peak, to the precision of the index.';
comment on function mzdepot_internal.published_peak_bounds is
    'For every spectrum that shares a fragment or a loss, a value that the score cannot exceed.';
