create or replace view mzdepot.elution_rule as
select more_of, elutes
from mzdepot_store.elution_rule;

comment on view mzdepot.elution_rule is
    'The order of two lipids of one type that differ in one respect, on a reversed-phase column. The owner can update rows.';
comment on column mzdepot.elution_rule.more_of is 'carbons or double_bonds.';
comment on column mzdepot.elution_rule.elutes is 'Whether the lipid that has more elutes earlier or later.';

insert into mzdepot_store.elution_rule (more_of, elutes)
values ('carbons', 'later'), ('double_bonds', 'earlier')
on conflict do nothing;
