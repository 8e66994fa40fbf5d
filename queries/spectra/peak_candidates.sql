create or replace function mzdepot_internal.peak_candidates(
    query mzdepot_internal.peak_list,
    precursor_mz float8,
    search mzdepot_internal.spectrum_search,
    is_cleaning_stored boolean,
    min_bound float8,
    skipped_count bigint,
    page_size bigint
)
returns mzdepot_internal.spectrum_candidate[]
language plpgsql stable parallel safe
as $$
declare
    filter constant mzdepot_internal.spectrum_filter := search.filter;
    scoring constant mzdepot_internal.spectrum_scoring := search.scoring;
    spectrum_ids bigint[];
    bounds float8[];
begin
    if is_cleaning_stored then
        select array_agg(spectrum_id), array_agg(bound) into spectrum_ids, bounds
        from (
            select * from mzdepot_internal.cleaned_peak_bounds(query, scoring.tolerance, filter.polarity)
            where bound >= min_bound
            order by bound desc, spectrum_id offset skipped_count limit page_size
        ) as page;
    else
        select array_agg(spectrum_id), array_agg(bound) into spectrum_ids, bounds
        from (
            select * from mzdepot_internal.published_peak_bounds(query, precursor_mz, scoring, filter.polarity)
            where bound >= min_bound
            order by bound desc, spectrum_id offset skipped_count limit page_size
        ) as page;
    end if;
    return array(
        select (
            page.spectrum_id,
            (select compound_id from mzdepot_internal.wanted_spectra(filter) where spectrum_id = page.spectrum_id),
            page.bound
        )::mzdepot_internal.spectrum_candidate
        from unnest(spectrum_ids, bounds) as page (spectrum_id, bound)
    );
end
$$;

comment on function mzdepot_internal.peak_candidates is
    'One page of the spectra that share a peak, by falling bound. Those that the filter refuses have no compound.';
