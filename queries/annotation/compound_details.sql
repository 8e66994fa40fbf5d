create or replace function mzdepot_internal.compound_details(wanted_id bigint)
returns table (
    monoisotopic_mass float8,
    smiles text,
    inchi text,
    cas text,
    metlin_id text,
    pubchem_id text,
    pathway_ids text[],
    pathway_names text[]
)
language sql stable parallel safe
as $$
    select monoisotopic_mass, smiles, inchi, cas, metlin_id, pubchem_id, pathway.*
    from mzdepot_store.compound
    cross join lateral (
        select array_agg(pathway_id order by pathway_id), array_agg(coalesce(name, pathway_id) order by pathway_id)
        from mzdepot_store.compound_pathway
        where compound_id = wanted_id and source = 'kegg'
    ) as pathway
    where compound_id = wanted_id
    offset 0
$$;

comment on function mzdepot_internal.compound_details is 'What result files say of a compound, beyond a candidate''s columns.';
