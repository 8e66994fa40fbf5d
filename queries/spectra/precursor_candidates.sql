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
    mz constant float8[] := query.mz;
    weights constant float8[] := query.intensity;
    -- The query's windows do not overlap, so a peak lies in one if an odd number of ends are below it.
    window_ends float8[] := '{}';
    reach_da float8;
begin
    if not is_cleaning_stored then
        return array(
            select (spectrum_id, compound_id, 'infinity')::mzdepot_internal.spectrum_candidate
            from mzdepot_internal.wanted_spectra(filter)
            where precursor_mz between filter.min_precursor_mz and filter.max_precursor_mz
        );
    end if;

    for peak in 1 .. cardinality(mz) loop
        reach_da := mzdepot_internal.reach(tolerance, mz[peak]) + 1e-12;
        window_ends := window_ends || array[mz[peak] - reach_da, mz[peak] + reach_da];
    end loop;
    return array(
        select (spectrum_id, compound_id, bound)::mzdepot_internal.spectrum_candidate
        from (
            select
                spectrum_id,
                compound_id,
                sum(mzdepot_internal.entropy_gain(weights[(ends_below + 1) / 2], weight)) as bound
            from (
                select
                    spectrum_id,
                    compound_id,
                    width_bucket(unnest(cleaned_mz), window_ends) as ends_below,
                    unnest(cleaned_weights) as weight
                from mzdepot_internal.wanted_spectra(filter)
                where precursor_mz between filter.min_precursor_mz and filter.max_precursor_mz
            ) as library_peak
            where ends_below % 2 = 1
            group by spectrum_id, compound_id
        ) as scored
        order by bound desc
    );
end
$$;

comment on function mzdepot_internal.precursor_candidates is 'The spectra in the precursor window, by falling bound.';
