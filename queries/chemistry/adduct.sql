create or replace view mzdepot.adduct as
select
    ion.adduct,
    ion.cmm_name,
    case when ion.charge > 0 then 'positive' when ion.charge < 0 then 'negative' else 'neutral' end as mode,
    ion.molecules,
    ion.charge,
    ion.mz_shift,
    ion.is_default,
    ion.position,
    array(
        select spelling.alias
        from mzdepot_store.adduct_alias as spelling
        where spelling.adduct = ion.adduct and spelling.alias <> ion.adduct
        order by spelling.alias collate "C"
    ) as aliases
from mzdepot_store.adduct as ion;

comment on view mzdepot.adduct is 'The registered adducts. Searches also take any other well-formed one.';
comment on column mzdepot.adduct.adduct is 'The canonical name, such as [M+H]+.';
comment on column mzdepot.adduct.cmm_name is 'The name in CEU Mass Mediator, if it has this adduct.';
comment on column mzdepot.adduct.mode is 'positive, negative or neutral.';
comment on column mzdepot.adduct.molecules is 'How many molecules the ion holds: 2 for [2M+H]+.';
comment on column mzdepot.adduct.charge is 'The signed charge; 0 for the neutral molecule M.';
comment on column mzdepot.adduct.mz_shift is 'm/z = molecules * M / |charge| + mz_shift, from element and electron masses.';
comment on column mzdepot.adduct.is_default is 'Whether a search that names no adducts uses this one.';
comment on column mzdepot.adduct.position is 'The order in which adducts are listed.';
comment on column mzdepot.adduct.aliases is 'Other registered spellings.';
