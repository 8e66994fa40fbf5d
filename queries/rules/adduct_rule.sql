create or replace view mzdepot.adduct_rule as
select adduct, partner_adduct, present_score, absent_score
from mzdepot_store.adduct_rule;

comment on view mzdepot.adduct_rule is
    'Which other ion of the same compound supports an annotation. The best score applies. The owner can insert and update rows.';
comment on column mzdepot.adduct_rule.adduct is 'The adduct of the annotation, in any spelling.';
comment on column mzdepot.adduct_rule.partner_adduct is 'Sought among co-eluting features and in the composite spectrum.';
comment on column mzdepot.adduct_rule.present_score is 'From 0 to 2, where the partner is there.';
comment on column mzdepot.adduct_rule.absent_score is
    'Where a complete table lacks the partner. Null if its absence says nothing.';

-- The rules of CEU Mass Mediator.
insert into mzdepot_store.adduct_rule (adduct, partner_adduct, present_score, absent_score)
values
    ('[M+H]+', '[M+Na]+', 2, null),
    ('[M+H]+', '[M+K]+', 2, null),
    ('[M+Na]+', '[M+H]+', 2, 0.2),
    ('[M+K]+', '[M+H]+', 2, 0.2)
on conflict do nothing;
