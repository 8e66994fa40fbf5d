create or replace view mzdepot_internal.set_member as
select compound_id, source, pathway_id, name, accession
from mzdepot_store.compound_pathway

union all

-- The sources list isomers by the hundred, and a measurement does not tell them apart.
select
    compound.compound_id, stated.source collate "C", stated.name collate "C", stated.name,
    coalesce(compound.lipid_species, left(compound.inchikey, 14), compound.compound_id::text collate "C")
from (
    select compound_id, 'chemical_class' as source, class as name
    from mzdepot_store.record
    cross join unnest(classes) as class
    where record.source = 'hmdb' and is_current

    union all

    select compound_id, 'lipid_class', class
    from mzdepot_store.record
    cross join unnest(classes) as class
    where record.source = 'lipidmaps' and is_current

    union all

    select compound_id, 'lipid_class', substring(lipid_species collate "default" from '^[^ ]+(?: [dt]?O-)?')
    from mzdepot_store.compound
    where lipid_species is not null and not is_withdrawn

    union all

    select compound_id, 'disease', disease from mzdepot.compound_disease
) as stated
join mzdepot_store.compound using (compound_id);

comment on view mzdepot_internal.set_member is 'All that rank_pathways can test: pathways, classes and diseases. A row may repeat.';
comment on column mzdepot_internal.set_member.compound_id is 'The compound.';
comment on column mzdepot_internal.set_member.source is 'As pathway_source gives it.';
comment on column mzdepot_internal.set_member.pathway_id is 'The set. A class or a disease is known by its name.';
comment on column mzdepot_internal.set_member.name is 'Its title.';
comment on column mzdepot_internal.set_member.accession is 'What counts as one member: a record, a lipid species or a skeleton.';
