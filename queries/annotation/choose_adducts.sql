create or replace function mzdepot_internal.choose_adducts(partners mzdepot_internal.partner[])
returns table (adduct text, basis text, partner_adduct text, partner_mz float8, other_adducts text[])
language sql immutable parallel safe
rows 1
as $$
    -- Two peaks can often be read in several ways: [M+H]+ and [M+Na]+ are as far apart as [M+Na]+ and [M+2Na-H]+.
    with reading as (
        select
            adduct,
            basis,
            min(charge) as charge,
            min(rarity) as rarity,
            (array_agg(partner_adduct order by rarity, partner_mz))[1] as partner_adduct,
            (array_agg(partner_mz order by rarity, partner_mz))[1] as partner_mz,
            rank() over (
                order by
                    basis = 'composite' desc,
                    bool_or(array[adduct, partner_adduct] && '{[M+H]+,[M-H]-}') desc,
                    count(distinct partner_adduct) desc
            ) as place
        from unnest(partners)
        where basis in ('composite', 'rt-group')
        group by adduct, basis
    )
    select
        adduct, basis, partner_adduct, partner_mz,
        array_agg(adduct) over (order by charge, rarity, adduct collate "C" rows between 1 following and unbounded following)
    from reading
    where place = 1
    order by charge, rarity, adduct collate "C"
    limit 1
$$;

comment on function mzdepot_internal.choose_adducts is
    'The adduct that explains a feature''s partners best, and the others that explain them as well.';
