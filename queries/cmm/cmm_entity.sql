create or replace function mzdepot_internal.cmm_entity(wanted_id bigint)
returns jsonb
language sql stable parallel safe
as $$
    select
        jsonb_build_object(
            'compoundId', compound_id, 'casId', cas, 'compoundName', name, 'formula', formula, 'mass', monoisotopic_mass,
            'chargeType', case when charge > 0 then 1 when charge < 0 then 2 else 0 end, 'chargeNumber', coalesce(abs(charge), 0),
            'formulaType', upper(alphabet), 'compoundType', case kind when 'lipid' then 'LIPID' else 'NON_LIPID' end,
            'inchi', inchi, 'inchiKey', inchikey, 'smiles', smiles, 'lipidType', lipid_type, 'numCarbons', carbons,
            'doubleBonds', double_bonds, 'keggID', kegg_id, 'lmID', lipidmaps_id, 'hmdbID', hmdb_id,
            'lipidMapsClassifications', '[]'::jsonb,
            'pathways', to_jsonb(array(
                select distinct jsonb_build_object('pathwayId', null, 'pathwayName', member.name, 'pathwayMap', pathway_id)
                from mzdepot_store.compound_pathway as member
                where member.compound_id = wanted_id and member.source = 'kegg'
            ))
        )
        || (
            select jsonb_object_agg(key, null)
            from unnest('{logP,rtPred,numChains,biologicalActivity,meshNomenclature,iupacClassification,mol2}'::text[]) as key
        )
    from mzdepot_store.compound
    where compound_id = wanted_id
$$;

comment on function mzdepot_internal.cmm_entity is
    'A compound as the CCS and GC-MS routes of CEU Mass Mediator give it. What the warehouse does not hold is null.';
