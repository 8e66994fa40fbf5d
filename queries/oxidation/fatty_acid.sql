create or replace view mzdepot_internal.fatty_acid as
with atom as materialized (
    select
        mzdepot.formula_mass('C') as carbon,
        mzdepot.formula_mass('H') as hydrogen,
        mzdepot.formula_mass('O') as oxygen
)

select
    carbons || ':' || double_bonds as shorthand,
    format('C%sH%sO2', carbons, 2 * (carbons - double_bonds)) as formula,
    carbons * atom.carbon + 2 * (carbons - double_bonds) * atom.hydrogen + 2 * atom.oxygen as mass
from atom, generate_series(3, 36) as carbons, generate_series(0, 6) as double_bonds
where double_bonds < carbons;

comment on view mzdepot_internal.fatty_acid is 'The unoxidised fatty acids from 3:0 to 36:6.';
