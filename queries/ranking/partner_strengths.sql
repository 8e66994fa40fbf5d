create or replace function mzdepot_internal.partner_strengths(
    features mzdepot_internal.feature_evidence[],
    links mzdepot_internal.ion_link[]
)
returns table (input_row integer, adduct text, parent_strength float8, child_strength float8, partner_adduct text)
language sql immutable parallel safe
as $$
    with link as (
        select *, ln(1 + exp(least(log_odds, 5))) as strength from unnest(links) where role <> 'isotope'
    ),
    side (input_row, adduct, partner_adduct, strength, is_partner_parent) as (
        select input_row, adduct, parent_adduct, strength, true from link
        union all
        select parent_row, parent_adduct, adduct, strength, false from link
        union all
        -- The user's software has put these peaks together, which is as good as a clear link.
        select feature.input_row, adduct, partner_adduct, 4, adduct not in ('[M+H]+', '[M-H]-')
        from unnest(features) as feature
        cross join unnest(feature.partners) as partner
        where partner.basis = 'composite'
    )
    select
        input_row, adduct,
        max(strength) filter (where is_partner_parent), max(strength) filter (where not is_partner_parent),
        (array_agg(partner_adduct order by strength desc, partner_adduct collate "C"))[1]
    from side
    group by input_row, adduct
$$;

comment on function mzdepot_internal.partner_strengths is
    'For each feature as each adduct, its strongest link to a parent ion and to a further ion.';
