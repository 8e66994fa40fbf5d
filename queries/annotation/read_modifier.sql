create or replace function mzdepot_internal.read_modifier(given text)
returns text
language sql stable parallel safe
as $$
    select mzdepot_internal.choice(
        'modifier',
        coalesce(
            (
                select modifier
                from (
                    values
                        ('NH3', 'ammonia ammonium ammoniumhydroxide nh4 nh4oh'),
                        ('HCOO', 'formicacid formic formate fa hcooh'),
                        ('CH3COO', 'aceticacid acetic acetate hac acoh ch3cooh'),
                        ('HCOONH3', 'ammoniumformate hcoonh4 nh4hcoo nh4hco2 nh4fa'),
                        ('CH3COONH3', 'ammoniumacetate ch3coonh4 nh4ch3coo nh4oac nh4ac')
                ) as known (modifier, spellings)
                where regexp_replace(lower(given collate "C"), '[ _-]', '', 'g') = any(string_to_array(spellings, ' '))
            ),
            given,
            'none'
        ),
        'none'::text || array(select distinct modifier from mzdepot.ionization_rule where modifier <> '*' order by 1)
    )
$$;

comment on function mzdepot_internal.read_modifier is 'A mobile-phase modifier as a user names it, as the rules name it.';
