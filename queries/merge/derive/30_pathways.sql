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

    union all

    select member.compound_id, source, member.member, pathway_ids, pathway_names, true
    from mzdepot_internal.reactome_member as member
    join mzdepot_store.record using (record_id)
    where member.compound_id in (select compound_id from touched_record)
)

insert into mzdepot_store.compound_pathway (compound_id, source, pathway_id, name, accession)
select distinct on (compound_id, listing.source, pathway.pathway_id collate "C")
    compound_id,
    -- Each further species is a source of its own, so that no test or list mixes them.
    case when source = 'reactome' and pathway_id not like 'R-HSA-%' then 'reactome:' || substr(pathway_id, 3, 3) else source end,
    pathway.pathway_id, pathway.name, accession
from listing
cross join unnest(pathway_ids, pathway_names) as pathway (pathway_id, name)
order by compound_id, listing.source, pathway.pathway_id collate "C", is_cited, accession;

call mzdepot_internal.refresh_statistics('compound_pathway');
