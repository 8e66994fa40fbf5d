create or replace view mzdepot.lipid_precursor_rule as
select
    family, rule.adduct, graded.weight::float8 as weight,
    -- As anions, phospholipids give little but the ions in the rules. One with much else is oxidised, or another class.
    case when family like 'P_' and rule.adduct like '%-' then 0.5 else 0.2 end::float8 as min_share
from (
    values
    --   adduct        usual, minor
        ('[M+H]+',     'PC PE PS SM Cer HexCer CAR', 'PG PI PA'),
        ('[M+NH4]+',   'TG DG CE PI PG PA', 'PE'),
        ('[M+Na]+',    'TG DG CE', 'PC PE PS PI PG PA SM Cer HexCer'),
        ('[M+H-H2O]+', '', 'Cer HexCer DG'),
        ('[M-H]-',     'PE PS PI PG PA Cer HexCer', ''),
        ('[M+FA-H]-',  'PC SM Cer HexCer', 'DG'),
        ('[M+Hac-H]-', 'PC SM Cer HexCer', 'DG'),
        ('[M+Cl]-',    '', 'PC SM Cer HexCer'),
        ('[M-CH3]-',   '', 'PC SM')
) as rule (adduct, usual, minor)
cross join lateral (values (1, usual), (0.85, minor)) as graded (weight, families)
cross join string_to_table(graded.families, ' ') as family;

comment on view mzdepot.lipid_precursor_rule is 'The precursor ions that the lipid search tries for each family.';
comment on column mzdepot.lipid_precursor_rule.family is 'As in lipid_form.';
comment on column mzdepot.lipid_precursor_rule.adduct is 'The precursor ion.';
comment on column mzdepot.lipid_precursor_rule.weight is 'Below 1 for a minor ion, which has to explain more to come first.';
comment on column mzdepot.lipid_precursor_rule.min_share is 'The share of the fragments'' intensity that a lipid has to explain, unless each of its chains is seen.';
