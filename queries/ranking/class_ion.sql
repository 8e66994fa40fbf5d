create or replace view mzdepot.class_ion as
select lipid_class, adduct, modifier, grade
from mzdepot_store.class_ion;

comment on view mzdepot.class_ion is
    'The ions that the common lipid classes are seen as. Any other ion of such a class is unlikely. The owner can insert and update rows.';
comment on column mzdepot.class_ion.lipid_class is 'What a species'' shorthand starts with, such as LPC or HexCer.';
comment on column mzdepot.class_ion.adduct is 'In any spelling that states the charge.';
comment on column mzdepot.class_ion.modifier is 'The modifier that the row is for, or * for any. The more specific row applies.';
comment on column mzdepot.class_ion.grade is 'main, usual, possible or unlikely. Each but the last has a weight in evidence_weight.';

insert into mzdepot_store.class_ion (lipid_class, adduct, modifier, grade)
select lipid_class, rule.adduct, modifier, graded.grade
from (
    values
    --   adduct        with          main, usual, possible
        ('[M+H]+',     'any',        'PC LPC SM CAR Cer HexCer Hex2Cer', 'PE LPE PS', 'FA MG DG'),
        ('[M]+',       'any',        'PC LPC SM CAR', '', ''),
        ('[M+NH4]+',   'any',        'TG DG CE', 'MG', 'PI LPI PG PA CL'),
        ('[M+NH4]+',   'acid',       '', 'TG DG CE', ''),
        ('[M+Na]+',    'any',        '', 'TG DG MG CE', 'PC LPC SM CAR Cer HexCer Hex2Cer PE LPE PS PI LPI FA'),
        ('[M+K]+',     'any',        '', '', 'PC LPC SM CAR Cer HexCer Hex2Cer PE LPE PS PI LPI FA TG DG MG CE'),
        ('[M+H-H2O]+', 'any',        'Cer HexCer Hex2Cer', '', 'FA MG DG LPC LPE'),
        ('[M-H]-',     'any',        'FA PE LPE PI LPI PS PG', 'Cer HexCer Hex2Cer PA CL', ''),
        ('[M+Cl]-',    'any',        '', '', 'PC LPC SM Cer HexCer Hex2Cer'),
        ('[M+FA-H]-',  'any',        'PC LPC SM Cer HexCer Hex2Cer', '', ''),
        ('[M+FA-H]-',  'acetate',    '', '', 'PC LPC SM Cer HexCer Hex2Cer'),
        ('[M+Hac-H]-', 'any',        'PC LPC SM Cer HexCer Hex2Cer', '', ''),
        ('[M+Hac-H]-', 'formate',    '', '', 'PC LPC SM Cer HexCer Hex2Cer')
) as rule (adduct, phase, main, usual, possible)
join (
    values ('any', '*'), ('acid', 'HCOO CH3COO'), ('formate', 'HCOO HCOONH3'), ('acetate', 'CH3COO CH3COONH3')
) as phase (phase, modifiers) using (phase)
cross join lateral (values ('main', rule.main), ('usual', rule.usual), ('possible', rule.possible)) as graded (grade, classes)
cross join string_to_table(graded.classes, ' ') as lipid_class
cross join string_to_table(phase.modifiers, ' ') as modifier
on conflict do nothing;
