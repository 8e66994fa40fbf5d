create or replace view mzdepot.conflict as
-- What a record states against its own structure.
select found.kind, compound_id, source, accession, found.stated, found.computed
from mzdepot_store.record
cross join unnest(conflict_kinds, conflict_stated, conflict_computed) as found (kind, stated, computed)
where is_current and conflict_kinds <> '{}'

union all

-- A record with only a key, against the structure that another source gives for that key.
select 'formula', compound_id, source, accession, record.stated_formula, compound.formula collate "default"
from mzdepot_store.record
join mzdepot_store.compound using (compound_id)
where record.is_current
    and record.inchi is null
    and compound.inchi is not null
    and record.formula <> compound.formula

union all

select
    case when xref.is_contradicted then 'xref_skeleton' else 'xref_isomer' end,
    compound.compound_id,
    xref.source,
    xref.accession,
    (xref.database || ':' || xref.identifier) collate "default",
    format('%s is %s, not %s', xref.identifier, cited.inchikey, compound.inchikey) collate "default"
from mzdepot_store.xref
join mzdepot_store.compound using (compound_id)
join mzdepot_store.record as cited
    on (cited.source, cited.accession) = (xref.database, xref.identifier) and cited.is_current
where not xref.is_secondary and cited.inchikey <> compound.inchikey

union all

-- One id cited for different skeletons. A generic entry may rightly be cited by many.
select
    'xref_shared',
    compound.compound_id,
    xref.source,
    xref.accession,
    (xref.database || ':' || xref.identifier) collate "default",
    'it is also cited for another skeleton'
from mzdepot_store.xref
join mzdepot_store.compound using (compound_id)
where not xref.is_secondary
    and exists (
        select
        from mzdepot_store.xref as rival
        join mzdepot_store.compound as other using (compound_id)
        where upper(rival.identifier) = upper(xref.identifier)
            and rival.database = xref.database
            and rival.compound_id <> xref.compound_id
            and not rival.is_secondary
            and left(other.inchikey, 14) <> left(compound.inchikey, 14)
    )
    and not exists (
        select from mzdepot_store.record as cited
        where (cited.source, cited.accession) = (xref.database, xref.identifier)
            and cited.is_current
            and (cited.inchikey is not null or cited.monoisotopic_mass is null)
    );

comment on view mzdepot.conflict is 'Statements that the structures contradict. The structure always wins.';
comment on column mzdepot.conflict.kind is
    'formula, mass or inchikey: stated against the structure. xref_skeleton: the cited record is another molecule. xref_isomer: it differs in stereo, isotopes or charge. xref_shared: one id is cited for different molecules.';
comment on column mzdepot.conflict.compound_id is 'The compound of the record.';
comment on column mzdepot.conflict.source is 'Source of the record.';
comment on column mzdepot.conflict.accession is 'The record that makes the statement.';
comment on column mzdepot.conflict.stated is 'What it states.';
comment on column mzdepot.conflict.computed is 'What the structures show.';
