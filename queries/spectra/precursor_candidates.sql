create or replace function mzdepot_internal.precursor_candidates(
    query mzdepot_internal.peak_list,
    search mzdepot_internal.spectrum_search,
    is_cleaning_stored boolean
)
returns mzdepot_internal.spectrum_candidate[]
language plpgsql stable parallel safe
as $$
declare
    filter constant mzdepot_internal.spectrum_filter := search.filter;
    tolerance constant mzdepot_internal.mz_tolerance := (search.scoring).tolerance;
begin
    -- The filter's own precursor window is optional, so it takes a plain condition to use the index.
    if not is_cleaning_stored then
        return array(
            select (spectrum_id, compound_id, 'infinity')::mzdepot_internal.spectrum_candidate
            from mzdepot_internal.wanted_spectra(filter)
            where precursor_mz between filter.min_precursor_mz and filter.max_precursor_mz
        );
    end if;

    return array(
        with peak as materialized (
            select mz - reach_da as low_mz, mz + reach_da as high_mz, weight
            from unnest(query.mz, query.intensity) as given (mz, weight)
            cross join lateral (values (mzdepot_internal.reach(tolerance, mz))) as tolerated (reach_da)
        ),

        -- Slicing unpacks each array once, and not for every peak of the query.
        library as (
            select spectrum_id, compound_id, cleaned_mz[:] as mz, cleaned_weights[:] as weights
            from mzdepot_internal.wanted_spectra(filter)
            where precursor_mz between filter.min_precursor_mz and filter.max_precursor_mz
            offset 0
        )

        select (spectrum_id, compound_id, bound)::mzdepot_internal.spectrum_candidate
        from library
        cross join lateral (
            select sum(mzdepot_internal.entropy_gain(weight, other_weight)) as bound
            from (
                -- Cleaning leaves at most one peak in a window, which is the last below its upper end.
                select weight, library.weights[width_bucket(high_mz, library.mz)] as other_weight
                from peak
                where library.mz[width_bucket(high_mz, library.mz)] >= low_mz
                offset 0
            ) as pair
        ) as scored
        where bound is not null
        order by bound desc
    );
end
$$;

comment on function mzdepot_internal.precursor_candidates is 'The spectra in the precursor window, by falling bound.';
