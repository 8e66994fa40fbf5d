create or replace function mzdepot_internal.stereo_forms(compound_id bigint)
returns table (form_id bigint)
language sql stable parallel safe
as $$
    select stereo_forms.compound_id
    union all
    select form.compound_id
    from mzdepot_store.compound as given
    cross join lateral (
        -- Isotopologues share the first block of the key, but not their peaks.
        select compound_id
        from mzdepot_store.compound
        where inchikey between left(given.inchikey, 14) and left(given.inchikey, 14) || '.'
            and search_formula = given.search_formula
            and compound_id <> given.compound_id
        offset 0
    ) as form
    where given.compound_id = stereo_forms.compound_id
$$;

comment on function mzdepot_internal.stereo_forms is
    'A compound and the others of its skeleton and formula, which MS/MS cannot tell apart.';
