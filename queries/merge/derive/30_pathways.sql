delete from mzdepot_store.compound_pathway where compound_id in (select compound_id from touched);

with listing as (
    select compound_id, source, accession, pathway_ids, pathway_names, false as is_cited
    from touched_record
    where pathway_ids <> '{}'

    union all

    select compound_id, cited.source, cited.accession, pathway_ids, pathway_names, true
    from (
        select compound_id, identifier
        from touched
        join mzdepot_store.xref using (compound_id)
        where xref.database = 'kegg' and not xref.is_contradicted
    ) as citation
    join (
        select source, accession, pathway_ids, pathway_names
        from mzdepot_store.record
        where source = 'kegg' and is_current
    ) as cited on cited.accession = citation.identifier
)

insert into mzdepot_store.compound_pathway (compound_id, source, pathway_id, name, accession)
select distinct on (compound_id, source, pathway.pathway_id collate "C")
    compound_id, source, pathway.pathway_id, pathway.name, accession
from listing
cross join unnest(pathway_ids, pathway_names) as pathway (pathway_id, name)
order by compound_id, source, pathway.pathway_id collate "C", is_cited, accession;

call mzdepot_internal.refresh_statistics('compound_pathway');
