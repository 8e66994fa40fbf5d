create or replace function mzdepot.mirror_peaks(
    spectrum_id bigint,
    mz float8[],
    intensity float8[],
    precursor_mz float8 default null,
    search text default 'identity',
    score text default null,
    fragment_ppm float8 default null,
    fragment_mda float8 default null,
    mz_power float8 default null,
    intensity_power float8 default null,
    remove_precursor boolean default false
)
returns setof mzdepot.mirror_peak
language plpgsql stable parallel safe
as $$
declare
    query constant mzdepot_internal.peak_list :=
        mzdepot_internal.checked_peaks('The spectrum', mz, intensity, precursor_mz);
    scoring constant mzdepot_internal.spectrum_scoring := mzdepot_internal.fitted_scoring(
        mzdepot_internal.search_scoring(
            search, score, fragment_ppm, fragment_mda, mz_power, intensity_power, remove_precursor
        ),
        mzdepot_internal.choice('search', search, '{identity,open,analogue,ei}'),
        query.mz
    );
    library record;
    own mzdepot_internal.peak_list;
    other mzdepot_internal.peak_list;
    pairs mzdepot_internal.peak_pairs;
begin
    select stored.mz, stored.intensity, stored.search_precursor_mz as precursor_mz into library
    from mzdepot.spectrum as stored
    where stored.spectrum_id = mirror_peaks.spectrum_id;
    if not found then
        raise invalid_parameter_value using
            column = 'spectrum_id',
            message = format('There is no spectrum %s', spectrum_id);
    end if;
    own := mzdepot_internal.weighted_peaks(query.mz, query.intensity, precursor_mz, scoring);
    other := mzdepot_internal.weighted_peaks(library.mz, library.intensity, library.precursor_mz, scoring);
    pairs := mzdepot_internal.scored_pairs(own, other, precursor_mz, library.precursor_mz, scoring);

    return query
    select 'query', * from mzdepot_internal.marked_peaks(query.mz, query.intensity, own.mz, pairs.peaks)
    union all
    select 'library', * from mzdepot_internal.marked_peaks(library.mz, library.intensity, other.mz, pairs.other_peaks);
end
$$;

create or replace function mzdepot_internal.marked_peaks(
    mz float8[],
    intensity float8[],
    scored_mz float8[],
    matched_peaks integer[]
)
returns table (peak_mz float8, intensity_percent float8, is_matched boolean)
language sql immutable parallel safe
as $$
    -- Merging may have moved a scored peak, so the nearest published one stands for it.
    with marked as (
        select case when mz[below + 1] - centre < centre - mz[below] then below + 1 else below end as place
        from unnest(matched_peaks) as matched
        cross join lateral (values (scored_mz[matched], width_bucket(scored_mz[matched], mz))) as at (centre, below)
    )

    select peak.mz, coalesce(100 * height / nullif(max(height) over (), 0), 0), place in (select place from marked)
    from unnest(mz, intensity) with ordinality as peak (mz, height, place)
$$;

comment on function mzdepot.mirror_peaks is
    'The peaks of a query and of a library spectrum (side: query or library), marking those that search_spectrum pairs with the same arguments.';
comment on function mzdepot_internal.marked_peaks is 'Published peaks relative to the base peak, and whether a score matched them.';
