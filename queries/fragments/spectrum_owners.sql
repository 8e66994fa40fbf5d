create or replace function mzdepot_internal.spectrum_owners(compound_id bigint)
returns table (owner_id bigint)
language sql stable parallel safe
as $$
    select owner.compound_id
    from mzdepot_store.compound as given
    cross join lateral (
        select given.compound_id
        union all
        -- Isotopologues share the first block of the key, but not their peaks.
        select compound_id
        from mzdepot_store.compound
        where inchikey between left(given.inchikey, 14) and left(given.inchikey, 14) || '.'
            and search_formula = given.search_formula
            and compound_id <> given.compound_id
    ) as owner
    where given.compound_id = spectrum_owners.compound_id
        and exists (select from mzdepot_store.spectrum_index where compound_id = owner.compound_id offset 0)
$$;

comment on function mzdepot_internal.spectrum_owners is
    'The compounds whose library spectra speak for this one: itself and its stereo forms, which MS/MS cannot tell apart.';
