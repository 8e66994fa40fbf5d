create type mzdepot_internal.shortlist as (
    spectrum_ids bigint[],
    bounds float8[],
    -- What a spectrum that is not on the list may score.
    rest_bound float8
);

create or replace function mzdepot_internal.is_plain_cosine(scoring mzdepot_internal.spectrum_scoring)
returns boolean
language sql immutable parallel safe
as $$
    select scoring.score in ('cosine', 'modified_cosine')
        and scoring.mz_power = 0 and scoring.intensity_power = 1 and not scoring.remove_precursor
$$;

create or replace function mzdepot_internal.peak_candidates(
    query mzdepot_internal.peak_list,
    precursor_mz float8,
    search mzdepot_internal.spectrum_search,
    min_score float8,
    is_quick boolean
)
returns mzdepot_internal.shortlist
language plpgsql stable parallel safe
as $$
declare
    scoring constant mzdepot_internal.spectrum_scoring := search.scoring;
    polarity constant integer := (search.filter).polarity;
    is_indexed_as_scored constant boolean := scoring.score = 'entropy' and mzdepot_internal.is_cleaning_stored(scoring);
    max_count constant integer := case when is_quick then 1000 end;
    -- Most spectra share a peak or two by chance, and it is seldom necessary to sort those.
    min_bound float8 := greatest(min_score, case when is_quick then 0.25 end);
    -- Lets in the bounds that round up to it.
    slack constant float8 := 1e-9;
    base_peak float8;
    max_unread float8 := 0;
    spectrum_ids bigint[];
    bounds float8[];
begin
    -- These guesses change only the speed, never the hits.
    if is_quick and mzdepot_internal.is_plain_cosine(scoring) then
        base_peak := (select max(unit_weight) from mzdepot_internal.unit_peaks(query));
        -- Among shifted spectra, several nearly always share the base peak.
        if scoring.score = 'modified_cosine' then
            min_bound := greatest(min_bound, base_peak - 0.2);
        end if;
        -- The more the base peak dominates, the more it takes the weak peaks to tell the best hits apart.
        max_unread := least(0.45 * sqrt(1 - least(base_peak, 1) ^ 2), min_bound - 0.05);
    end if;

    select array_agg(spectrum_id), array_agg(mzdepot_internal.rounded_bound(bound)) into spectrum_ids, bounds
    from (
        select * from mzdepot_internal.cleaned_peak_bounds(query, scoring.tolerance, polarity, min_bound - slack)
        where is_indexed_as_scored
        union all
        select * from mzdepot_internal.cosine_peak_bounds(query, precursor_mz, scoring, polarity, min_bound, max_unread)
        where mzdepot_internal.is_plain_cosine(scoring)
        union all
        select * from mzdepot_internal.published_peak_bounds(query, precursor_mz, scoring, polarity)
        where not is_indexed_as_scored and not mzdepot_internal.is_plain_cosine(scoring) and bound >= min_bound - slack
        order by bound desc
        limit max_count
    ) as listed;
    return (
        spectrum_ids, bounds, greatest(bounds[max_count], case when min_bound > min_score then min_bound end, -1)
    );
end
$$;

comment on type mzdepot_internal.shortlist is 'Library spectra by falling bound.';
comment on function mzdepot_internal.is_plain_cosine is 'Whether the score is a cosine of the intensities as published.';
comment on function mzdepot_internal.peak_candidates is
    'The spectra that share a peak and may reach min_score. A quick list guesses how good the top hits are, and may lack some.';
