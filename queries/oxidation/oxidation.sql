create or replace view mzdepot.oxidation as
select oxidation, chain, atoms_added, atoms_removed, adducts, positive_losses, negative_losses, aliases, name_pattern
from mzdepot_store.oxidation;

insert into mzdepot_store.oxidation (
    oxidation, chain, atoms_added, atoms_removed, adducts, positive_losses, negative_losses, aliases, name_pattern
)
values
    ('O', 'long', 'O', 'H2', '{M+FA-H}', '{}', '{}', '{oxo,Ke}', 'Ke|oxo|Ep|=O|-O\('),
    ('OH', 'long', 'O', null, '{M+FA-H}', '{H2O}', '{}', '{}', 'OH|[;+]1?O\M'),
    ('OH-OH', 'long', 'O2', null, '{M+FA-H}', '{H2O,H4O2}', '{}', '{2OH}', '-2OH\(|OH.*OH|\(OH\)2|[;+](O2|2O)\M'),
    ('OOH', 'long', 'O2', null, '{M+FA-H}', '{H2O,H2O2}', '{}', '{}', '(?<!C)OOH|[;+](O2|2O)\M'),
    ('COH', 'short', 'O', 'H2', '{M+FA-H}', '{}', '{C3H9N}', '{CO,CHO}', 'CHO|COH|oxo'),
    ('COOH', 'short', 'O2', 'H2', '{M+FA-H,M-H}', '{}', '{C3H9N}', '{}', 'COOH')
on conflict do nothing;

comment on view mzdepot.oxidation is 'The oxidations that search_oxpc tries. The owner can insert and update rows.';
comment on column mzdepot.oxidation.oxidation is 'Its name, as it stands in PC(16:0/20:4[OH]).';
comment on column mzdepot.oxidation.chain is 'long if the chain keeps its carbons, short if it is truncated.';
comment on column mzdepot.oxidation.atoms_added is 'The formula of what the fatty acid gains.';
comment on column mzdepot.oxidation.atoms_removed is 'The formula of what it loses, if anything.';
comment on column mzdepot.oxidation.adducts is 'The singly charged negative ions that the precursor may be.';
comment on column mzdepot.oxidation.positive_losses is 'Formulas of the neutral losses from [M+H]+ that confirm it.';
comment on column mzdepot.oxidation.negative_losses is 'Formulas of the losses from the negative precursor that confirm it.';
comment on column mzdepot.oxidation.aliases is 'Other names by which it can be asked for.';
comment on column mzdepot.oxidation.name_pattern is 'A regular expression for the group in compounds'' names. Default: the oxidation''s own name.';
