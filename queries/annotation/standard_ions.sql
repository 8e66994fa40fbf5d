create or replace function mzdepot_internal.standard_ions(
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    libraries text[]
)
returns table (compound_id bigint, library text, adduct text, mz float8, rt float8, retention_index float8)
language sql stable
as $$
    with standard as (
        select
            record.compound_id, substring(record.source from ':(.*)') as library,
            ion.adduct as spelling, ion.mz, ion.rt, ion.retention_index,
            compound.search_mass, coalesce(compound.search_charge, 0) as search_charge
        from mzdepot_store.ion
        join mzdepot_store.record using (record_id)
        join mzdepot_store.compound using (compound_id)
        where record.is_current
            and record.source like 'library:%'
            and (libraries is null or record.source = any(libraries))
            and mzdepot_internal.passes(
                filter, compound.source_tags, compound.kind, compound.alphabet, compound.has_deuterium,
                compound.biospecimens, compound.is_predicted, compound.origins
            )
    ),

    named as materialized (
        select spelling, mzdepot_internal.adduct_of_mode(spelling, search.mode) as adduct
        from (select distinct spelling from standard) as used
    ),

    -- A standard without an adduct may be any of the searched ones.
    form as materialized (
        select named.spelling, tried.*
        from (select * from named where adduct is not null offset 0) as named
        cross join mzdepot_internal.ions_to_try(search.mode, array[named.adduct]) as tried
        union all
        select '', *
        from unnest(search.adducts, search.molecules, search.charges, search.mz_shifts, search.compound_charges)
    )

    select standard.compound_id, standard.library, named.adduct, standard.mz, standard.rt, standard.retention_index
    from standard
    left join named using (spelling)
    where standard.mz is not null and search.mode <> 'neutral' and (spelling is null or named.adduct is not null)
    union all
    select
        standard.compound_id, standard.library, form.adduct,
        standard.search_mass * form.molecules / greatest(abs(form.charge), 1) + form.mz_shift,
        standard.rt, standard.retention_index
    from standard
    join form
        on form.spelling = case when search.mode = 'neutral' then '' else coalesce(standard.spelling, '') end
        and form.compound_charge = standard.search_charge
    where standard.search_mass is not null and (standard.mz is null or search.mode = 'neutral')
$$;

comment on function mzdepot_internal.standard_ions is 'The m/z values at which the in-house standards show in a search.';
