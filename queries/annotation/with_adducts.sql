create or replace function mzdepot_internal.with_adducts(search mzdepot_internal.mass_search, further_adducts text[])
returns mzdepot_internal.mass_search
language plpgsql stable parallel safe
as $$
begin
    if not further_adducts <@ search.adducts then
        -- The permanent ions come back with the adducts that they stand in for.
        select
            array_agg(adduct), array_agg(molecules), array_agg(charge), array_agg(mz_shift), array_agg(compound_charge)
        into search.adducts, search.molecules, search.charges, search.mz_shifts, search.compound_charges
        from mzdepot_internal.ions_to_try(search.mode, further_adducts || array(
            select adduct from unnest(search.adducts) as adduct where adduct !~ '^\[M\]'
        ));
    end if;
    return search;
end
$$;

comment on function mzdepot_internal.with_adducts is 'A search that also tries further adducts.';
