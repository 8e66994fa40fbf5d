create or replace view mzdepot.fragment_rule as
select fragment_adduct, parent_adduct
from mzdepot_store.fragment_rule;

comment on view mzdepot.fragment_rule is
    'As which adducts the in-source fragments of an ion may be seen. The owner can insert and update rows.';
comment on column mzdepot.fragment_rule.fragment_adduct is 'The adduct of the fragment, in any spelling.';
comment on column mzdepot.fragment_rule.parent_adduct is 'The adduct of the ion that broke up, in any spelling.';

-- A fragment keeps some of what its parent gained or lost: [M+H+Na]2+ may give [M+H]+ or [M+Na]+, but not [M+K]+.
with term as (
    select adduct, molecules, sign(charge) as polarity, part[1] || part[3] as change, coalesce(part[2], '1')::integer
    from mzdepot.adduct
    cross join regexp_matches(substring(adduct from '\[(.*)\]'), '([+-])(\d+)?([^+-]+)', 'g') as part
)

insert into mzdepot_store.fragment_rule (fragment_adduct, parent_adduct)
select fragment.adduct, parent.adduct
from term as fragment (adduct, molecules, polarity, change, count)
join term as parent (adduct, molecules, polarity, change, count) using (polarity, change)
where fragment.molecules = 1 and fragment.count <= parent.count
group by fragment.adduct, parent.adduct
having count(*) = (select count(*) from term where term.adduct = fragment.adduct)
union all
-- The fragments of a permanent ion are seen as its library spectra have them.
values ('[M+H]+', '[M]+'), ('[M-H]-', '[M]-')
on conflict do nothing;
