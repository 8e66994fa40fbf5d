create or replace function mzdepot_internal.cmm_compound(wanted_id bigint)
returns table (
    identifier bigint,
    name text,
    formula text,
    mass float8,
    search_formula text,
    search_mass float8,
    attestation real,
    cas text,
    kegg_compound text,
    kegg_uri text,
    hmdb_compound text,
    hmdb_uri text,
    lipidmaps_compound text,
    lipidmaps_uri text,
    metlin_compound text,
    metlin_uri text,
    pubchem_compound text,
    pubchem_uri text,
    "inChiKey" text,
    pathways json
)
language sql stable parallel safe
as $$
    select
        compound_id, name, coalesce(formula, ''), coalesce(monoisotopic_mass, 0),
        coalesce(search_formula, formula, ''), coalesce(search_mass, 0), attestation, coalesce(cas, ''),
        coalesce(kegg_id, ''), coalesce('http://www.genome.jp/dbget-bin/www_bget?cpd:' || kegg_id, ''),
        coalesce(hmdb_id, ''), coalesce('http://www.hmdb.ca/metabolites/' || hmdb_id, ''),
        coalesce(lipidmaps_id, ''), coalesce('http://www.lipidmaps.org/data/LMSDRecord.php?LMID=' || lipidmaps_id, ''),
        coalesce(metlin_id, ''), coalesce('https://metlin.scripps.edu/metabo_info.php?molid=' || metlin_id, ''),
        coalesce(pubchem_id, ''), coalesce('https://pubchem.ncbi.nlm.nih.gov/compound/' || pubchem_id, ''),
        coalesce(inchikey, ''),
        to_json(array(
            select distinct on (member.pathway_id) json_build_object(
                'name', coalesce(member.name, member.pathway_id),
                'uri', mzdepot_internal.cmm_pathway_uri(member.pathway_id)
            )
            from mzdepot_store.compound_pathway as member
            where member.compound_id = wanted_id and member.source = 'kegg'
            order by member.pathway_id
        ))
    from mzdepot_store.compound
    where compound_id = wanted_id
    offset 0
$$;

comment on function mzdepot_internal.cmm_compound is
    'A compound as the REST routes of CEU Mass Mediator give it: with links, and with no null.';
