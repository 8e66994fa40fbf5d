create or replace function mzdepot_internal.precursor_candidates(filter mzdepot_internal.spectrum_filter)
returns mzdepot_internal.spectrum_candidate[]
language plpgsql stable parallel safe
as $$
begin
    -- The filter's own precursor window is optional, so it takes a plain condition to use the index.
    return array(
        select (spectrum_id, compound_id, 'infinity', 0)::mzdepot_internal.spectrum_candidate
        from mzdepot_internal.wanted_spectra(filter)
        where precursor_mz between filter.min_precursor_mz and filter.max_precursor_mz
    );
end
$$;

comment on function mzdepot_internal.precursor_candidates is 'The spectra in the precursor window.';
