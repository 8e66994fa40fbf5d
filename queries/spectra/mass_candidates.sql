create or replace function mzdepot_internal.mass_candidates(
    precursor_mz float8,
    search mzdepot_internal.spectrum_search
)
returns mzdepot_internal.spectrum_candidate[]
language plpgsql stable parallel safe
as $$
declare
    filter constant mzdepot_internal.spectrum_filter := search.filter;
    mass constant float8 := mzdepot_internal.plain_ion_mass(precursor_mz, filter.polarity);
    reach_da constant float8 := mzdepot_internal.reach(search.precursor_tolerance, mass);
begin
    return array(
        select (spectrum_id, compound_id, 'infinity', 0)::mzdepot_internal.spectrum_candidate
        -- A permanent ion is seen as it is.
        from (
            values (0, mass), (filter.polarity, precursor_mz + filter.polarity * mzdepot_internal.electron_mass())
        ) as sought (charge, search_mass)
        join mzdepot_store.mass_index as compound
            on compound.is_predicted in (false, true)
            and compound.search_charge = sought.charge
            and compound.search_mass between sought.search_mass - reach_da and sought.search_mass + reach_da
        join mzdepot_internal.wanted_spectra(filter) using (compound_id)
    );
end
$$;

comment on function mzdepot_internal.mass_candidates is
    'CMM''s precursor rule: every spectrum of the compounds that fit the precursor as [M+H]+ or [M-H]-.';
