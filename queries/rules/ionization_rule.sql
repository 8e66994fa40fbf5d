create or replace view mzdepot.ionization_rule as
select lipid_class, mode, adduct, modifier, score
from mzdepot_store.ionization_rule;

comment on view mzdepot.ionization_rule is
    'How readily a lipid class forms an adduct. The most specific row applies. The owner can insert and update rows.';
comment on column mzdepot.ionization_rule.lipid_class is 'As in compound.lipid_class.';
comment on column mzdepot.ionization_rule.mode is 'positive or negative.';
comment on column mzdepot.ionization_rule.adduct is 'An adduct in any spelling, or * for all of the mode.';
comment on column mzdepot.ionization_rule.modifier is 'The mobile-phase modifier that the rule needs, or * for any or none.';
comment on column mzdepot.ionization_rule.score is 'From 0 (never) through 1 (sometimes) to 2 (readily).';

-- The rules of CEU Mass Mediator.
insert into mzdepot_store.ionization_rule (lipid_class, mode, adduct, modifier, score)
select lipid_class, rule.mode, rule.adduct, modifier, graded.score
from (
    values
    --   mode        adduct          with        readily, sometimes, never
        ('positive', '[M+H]+',       'any',      'FA PC LPC PE LPE PS LPS MG CER SM', '', 'PI TG'),
        ('positive', '[M+H]+',       'ammonium', '', 'DG CE', ''),
        ('positive', '[M+H]+',       'acid',     'CE', '', 'DG'),
        ('positive', '[M+Na]+',      'any',      '', 'FA PC LPC PE LPE PI PS LPS MG DG TG CER SM CE', ''),
        ('positive', '[M+K]+',       'any',      '', 'PC LPC PE LPE PI PS LPS SM', ''),
        ('positive', '[M+NH4]+',     'ammonium', 'MG DG TG CE', '', ''),
        ('positive', '[M+NH4]+',     'acid',     '', '', 'MG DG TG CE'),
        ('positive', '[M+H-H2O]+',   'any',      'FA LPC LPS', 'LPE', 'PC PE PI'),
        ('positive', '[M+H-H2O]+',   'ammonium', '', 'CE', ''),
        ('positive', '[M+H-H2O]+',   'acid',     'CE', '', ''),
        ('positive', '*',            'any',      '', '', 'PG PA'),
        ('negative', '[M-H]-',       'any',      'FA PE LPE PI PG PS LPS PA CER', '', 'PC LPC SM'),
        ('negative', '[M+Cl]-',      'any',      '', 'PC LPC PE LPE PG PS LPS PA CER SM', ''),
        ('negative', '[M+FA-H]-',    'formate',  'PC LPC PE LPE PG PS LPS PA CER SM', '', ''),
        ('negative', '[M+Hac-H]-',   'acetate',  'PC LPC PE LPE PG PS LPS PA CER SM', '', ''),
        ('negative', '[M-H-H2O]-',   'any',      '', 'FA LPC LPE', 'PC PE PG'),
        ('negative', '*',            'any',      '', '', 'MG DG TG CE')
) as rule (mode, adduct, phase, readily, sometimes, never)
join (
    values
        ('any', '*'),
        ('ammonium', 'NH3 HCOONH3 CH3COONH3'),
        ('acid', 'HCOO CH3COO'),
        ('formate', 'NH3 HCOO HCOONH3'),
        ('acetate', 'NH3 CH3COO CH3COONH3')
) as phase (phase, modifiers) using (phase)
cross join lateral (values (2, rule.readily), (1, rule.sometimes), (0, rule.never)) as graded (score, classes)
cross join string_to_table(graded.classes, ' ') as lipid_class
cross join string_to_table(phase.modifiers, ' ') as modifier
on conflict do nothing;
