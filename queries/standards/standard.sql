create or replace view mzdepot_internal.standard as
select
    record.record_id,
    record.source,
    coalesce(substring(record.source from '^library:(.*)'), record.source) as library,
    record.accession,
    compound.compound_id,
    coalesce(record.name, compound.name, record.accession) as name,
    compound.formula,
    compound.inchikey,
    compound.search_mass,
    coalesce(compound.search_charge, 0) as search_charge
from mzdepot_store.record
left join mzdepot_store.compound on compound.compound_id = coalesce(
    record.compound_id,
    (
        select described.compound_id
        from mzdepot_store.record as described
        where (described.source, described.accession) = (record.described_source, record.described_accession)
            and described.is_current
    ),
    (
        select min(xref.compound_id)
        from mzdepot_store.xref
        where upper(xref.identifier) = upper(record.described_accession)
            and xref.database = record.described_source
            and xref.is_secondary
    )
)
where record.is_current;

comment on view mzdepot_internal.standard is
    'Each current record with its own compound, or that of the record that it describes by a present or former id.';
