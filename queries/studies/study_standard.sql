create or replace view mzdepot.study_standard as
select
    study.name as study, decision.name, coalesce(compound.formula, decision.formula) as formula,
    decision.inchikey, compound.inchi, compound.smiles, compound.hmdb_id, compound.kegg_id, compound.lipidmaps_id,
    adduct, case when adduct is null then mz end as mz, rt as rt_minutes, retention_index, ccs,
    settings ->> 'ccs_gas' as gas, note
from mzdepot_store.study_decision as decision
join mzdepot_store.study using (study_id)
join mzdepot_store.study_feature using (study_id, feature)
left join mzdepot_store.compound using (compound_id)
where is_confirmed;

call mzdepot_internal.copy_comments('mzdepot.study_standard', 'mzdepot.study_candidate');

comment on view mzdepot.study_standard is
    'The confirmed compounds of each study, under headings that a library may have.';
comment on column mzdepot.study_standard.inchi is 'As in compound.';
comment on column mzdepot.study_standard.smiles is 'As in compound.';
comment on column mzdepot.study_standard.mz is 'Only where there is no adduct to compute it from.';
comment on column mzdepot.study_standard.rt_minutes is 'The feature''s retention time.';
comment on column mzdepot.study_standard.ccs is 'The feature''s, in Å².';
comment on column mzdepot.study_standard.gas is 'Of the CCS. Null for N2.';
