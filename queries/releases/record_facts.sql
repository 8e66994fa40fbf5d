create or replace function mzdepot_internal.record_facts(record mzdepot_store.record)
returns table (field text, member text, value text)
language sql stable parallel safe
-- Any setting keeps it from being inlined, which PostgreSQL 18 fails to plan inside the full join of diff.
set jit = off
as $$
    select field, '', value
    from (
        values
            ('inchikey', record.inchikey collate "default"),
            ('inchi', record.inchi),
            ('smiles', record.smiles),
            ('name', record.name),
            ('formula', record.formula collate "default"),
            ('stated_inchikey', record.stated_inchikey),
            ('stated_formula', record.stated_formula),
            ('stated_mass', record.stated_mass::text),
            ('status', record.status),
            ('pubmed_count', record.pubmed_count::text),
            ('patent_count', record.patent_count::text),
            ('abbreviation', record.abbreviation),
            ('classes', array_to_string(record.classes, ' > '))
    ) as single (field, value)

    union all
    select 'synonym', value, value from unnest(record.synonyms) as value
    union all
    select 'secondary_accession', value, value from unnest(record.secondary_accessions) as value
    union all
    select 'biospecimen', value, value from unnest(record.biospecimens) as value
    union all
    select 'origin', value, value from unnest(record.origins) as value
    union all
    -- A record has one description, whose change is one row. The other lists gain and lose entries.
    select distinct
        regexp_replace(section, 's$', '') collate "default", case when section = 'descriptions' then '' else shown.value end, shown.value
    from mzdepot_store.biology
    cross join jsonb_array_elements(entries) as listed (entry)
    cross join lateral (
        select string_agg(part #>> '{}', case when section = 'ontology' then ' > ' else '; ' end) as value
        from jsonb_path_query(entry, 'strict $.** ? (@.type() == "string" && @ != "" || @.type() == "boolean")') as part
    ) as shown
    where section = any('{descriptions,proteins,diseases,locations,ontology,concentrations,references}')
        and biology.record_id = record.record_id
    union all
    select 'xref', database || ':' || identifier, database || ':' || identifier
    from unnest(record.xref_databases, record.xref_identifiers) as xref (database, identifier)
    union all
    select 'pathway', pathway_id, concat_ws(' ', pathway_id, name)
    from unnest(record.pathway_ids, record.pathway_names) as pathway (pathway_id, name)
    union all
    select 'spectra', '', string_agg(
        format('%s peaks (%s)', cardinality(mz), left(md5(mz::text || intensity::text), 8)),
        '; ' order by spectrum_id
    )
    from mzdepot_store.spectrum
    where spectrum.record_id = record.record_id
    union all
    select 'ions', '', string_agg(concat_ws(' ', adduct, mz, rt, retention_index), '; ' order by ion_id)
    from mzdepot_store.ion
    where ion.record_id = record.record_id
    union all
    select 'cross_sections', '', string_agg(concat_ws(' ', adduct, gas, ccs), '; ' order by adduct, gas, ccs)
    from mzdepot_store.cross_section
    where cross_section.record_id = record.record_id
    union all
    select 'migrations', '', string_agg(
        concat_ws(
            ' ', method, buffer, temperature_c || ' C', polarity, mode, source_voltage_v || ' V', 'm/z ' || mz,
            'rmt ' || rmt, reference, 'mobility ' || mobility, migration_time || ' min',
            (
                select 'fragments ' || string_agg(concat_ws(':', fragment.mz, intensity, name), ' ')
                from unnest(fragment_mz, fragment_intensity, fragment_name) as fragment (mz, intensity, name)
            )
        ),
        '; ' order by migration_id
    )
    from mzdepot_store.migration
    where migration.record_id = record.record_id
$$;

comment on function mzdepot_internal.record_facts is
    'A record version as comparable rows. member tells apart the rows of a field with many values.';
