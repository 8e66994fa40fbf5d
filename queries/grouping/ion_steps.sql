create or replace function mzdepot_internal.ion_steps(mode text)
returns table (role text, parent_adduct text, adduct text, label text, scale float8, mz_shift float8, ratio_per_mz float8, ratio float8)
language sql stable
set jit = off
as $$
    with named as materialized (
        select spelling, parsed.adduct, parsed.molecules / abs(parsed.charge)::float8 as scale, parsed.mz_shift
        from (select distinct unnest(array[parent_adduct, adduct]) from mzdepot.ion_relation) as used (spelling)
        cross join mzdepot_internal.adduct_of_mode(spelling, mode) as name
        cross join lateral (select * from mzdepot.parse_adduct(name) where name is not null offset 0) as parsed
    ),
    -- The most that the heavy peak can be of the light one: so much for each Da of the ion, and so much in any case.
    heavy (symbol, light_symbol, charge, ratio_per_da, ratio) as (
        values
            ('[13C]', '[12C]', 1, 0.0014, 0), ('[13C]', '[12C]', 2, 0.0014, 0), ('[13C]', '[12C]', 3, 0.0014, 0),
            ('[15N]', '[14N]', 1, 0, 0.03), ('[18O]', '[16O]', 1, 0, 0.05), ('[34S]', '[32S]', 1, 0, 0.15),
            ('[37Cl]', '[35Cl]', 1, 0, 1.1)
    )
    select
        role, parent.adduct, child.adduct, child.adduct,
        child.scale / parent.scale, child.mz_shift - parent.mz_shift * child.scale / parent.scale, null::float8, null::float8
    from mzdepot.ion_relation as relation
    join named as parent on parent.spelling = relation.parent_adduct
    join named as child on child.spelling = relation.adduct
    where parent.adduct <> child.adduct
    union all
    select
        'isotope', null, null, btrim(heavy.symbol, '[]') || ' peak' || case when charge > 1 then ' at charge ' || charge else '' end,
        1, (rare.mass - common.mass) / charge, ratio_per_da * charge, ratio
    from heavy
    join mzdepot_store.isotope as rare using (symbol)
    join mzdepot_store.isotope as common on common.symbol = light_symbol
$$;

comment on function mzdepot_internal.ion_steps is
    'Each way in which a peak can follow from another: its m/z is the parent''s times scale, plus mz_shift.';
