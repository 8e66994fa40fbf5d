create or replace function mzdepot_internal.compound_lists(wanted_id bigint)
returns table (
    synonyms json, xrefs json, source_records json, pathways json, related_compounds json, spectra json,
    cross_sections json,
    descriptions json, proteins json, diseases json, locations json, ontology json, concentrations json, "references" json
)
language sql stable
as $$
    select
        to_json(array(
            select to_jsonb(synonym.*) - 'compound_id'
            from mzdepot.synonym
            where compound_id = wanted_id
            order by synonym collate "C"
        )),
        to_json(array(
            select to_jsonb(xref.*) - 'compound_id'
            from mzdepot.xref
            where compound_id = wanted_id
            order by database, identifier, source, accession
        )),
        to_json(array(
            select to_jsonb(source_record.*) - 'compound_id'
            from mzdepot.source_record
            where compound_id = wanted_id
            order by source, accession
        )),
        to_json(array(
            select jsonb_build_object('pathway_id', pathway_id, 'source', source, 'name', min(name collate "C"))
            from mzdepot_store.compound_pathway
            where compound_id = wanted_id and source not like 'reactome:%'
            group by source, pathway_id
            order by source, pathway_id
        )),
        to_json(array(select to_jsonb(related.*) from mzdepot.related_compounds(wanted_id) as related)),
        to_json(array(
            select to_jsonb(spectrum.*) - '{compound_id,mz,intensity}'::text[]
            from mzdepot.spectrum
            where compound_id = wanted_id
            order by spectrum_id
        )),
        to_json(array(select to_jsonb(entry) - 'compound_id' from mzdepot.cross_section as entry where compound_id = wanted_id)),
        to_json(array(select to_jsonb(entry) - 'compound_id' from mzdepot.compound_description as entry where compound_id = wanted_id)),
        to_json(array(select to_jsonb(entry) - 'compound_id' from mzdepot.compound_protein as entry where compound_id = wanted_id)),
        to_json(array(select to_jsonb(entry) - 'compound_id' from mzdepot.compound_disease as entry where compound_id = wanted_id)),
        to_json(array(select to_jsonb(entry) - 'compound_id' from mzdepot.compound_location as entry where compound_id = wanted_id)),
        to_json(array(select to_jsonb(entry) - 'compound_id' from mzdepot.compound_ontology as entry where compound_id = wanted_id)),
        to_json(array(select to_jsonb(entry) - 'compound_id' from mzdepot.compound_concentration as entry where compound_id = wanted_id)),
        to_json(array(select to_jsonb(entry) - 'compound_id' from mzdepot.compound_reference as entry where compound_id = wanted_id))
$$;

comment on function mzdepot_internal.compound_lists is
    'What the public views hold of one compound, each as a JSON array. Spectra come without their peaks.';
