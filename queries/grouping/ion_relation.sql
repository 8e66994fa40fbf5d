create or replace view mzdepot.ion_relation as
select parent_adduct, adduct, role
from mzdepot_store.ion_relation;

comment on view mzdepot.ion_relation is
    'The pairs of ions of one compound that annotate looks for among co-eluting features. The owner can insert and update rows.';
comment on column mzdepot.ion_relation.parent_adduct is 'The ion that the other is explained by, in any spelling that states the charge.';
comment on column mzdepot.ion_relation.adduct is 'The other ion.';
comment on column mzdepot.ion_relation.role is 'What the other ion is: an adduct, a multimer or an in-source fragment.';

insert into mzdepot_store.ion_relation (parent_adduct, adduct, role)
select parent_adduct, adduct, role
from (
    values
        ('[M+H]+', 'adduct', '[M+Na]+ [M+K]+ [M+NH4]+ [M+2Na-H]+ [M+2K-H]+ [M+2H]2+ [M+H+HCOONa]+ [M+ACN+H]+'),
        ('[M+H]+', 'multimer', '[2M+H]+ [2M+Na]+ [2M+K]+'),
        ('[M+H]+', 'fragment', '[M+H-H2O]+ [M+H-2H2O]+ [M+H-NH3]+ [M+H-CH2O2]+'),
        ('[M+NH4]+', 'adduct', '[M+Na]+ [M+K]+'),
        ('[M+Na]+', 'adduct', '[M+K]+ [M+Na+HCOONa]+'),
        ('[M-H]-', 'adduct', '[M+Cl]- [M+FA-H]- [M+Hac-H]- [M+Na-2H]- [M+K-2H]- [M-H+HCOONa]- [M-2H]2-'),
        ('[M-H]-', 'multimer', '[2M-H]- [2M+Na-2H]-'),
        ('[M-H]-', 'fragment', '[M-H-H2O]- [M-H-CO2]- [M-H-NH3]-'),
        ('[M+FA-H]-', 'adduct', '[M+Cl]-'),
        ('[M+Hac-H]-', 'adduct', '[M+Cl]-')
) as relation (parent_adduct, role, adducts)
cross join string_to_table(adducts, ' ') as adduct
on conflict do nothing;
