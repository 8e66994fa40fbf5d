create or replace view mzdepot_internal.lipid_chain_kind as
select *
from (
    values
        ('acyl',         'O2',    '',   '',    2,  36, 6),
        ('hydroxy_acyl', 'O3',    '',   ';O',  12, 36, 2),
        ('ether',        'H2O',   'O-', '',    12, 26, 4),
        ('base',         'H3NO2', '',   ';O2', 14, 22, 2),
        ('hydroxy_base', 'H3NO3', '',   ';O3', 14, 22, 1)
) as kind (kind, formula, link, oxygens, min_carbons, max_carbons, max_double_bonds);

comment on view mzdepot_internal.lipid_chain_kind is
    'The chains as free acids, alcohols or bases. Add CH2 to the formula for each carbon, and take H2 for each double bond.';
