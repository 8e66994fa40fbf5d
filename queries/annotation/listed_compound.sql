create or replace function mzdepot_internal.listed_compound(wanted_id bigint)
returns table (
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    kind text,
    is_predicted boolean,
    is_salt boolean,
    hmdb_id text,
    kegg_id text,
    lipidmaps_id text
)
language sql stable parallel safe
as $$
    select
        compound_id, name, formula collate "default", inchikey collate "default", kind, is_predicted, is_salt,
        hmdb_id, kegg_id, lipidmaps_id
    from (
        -- The search has just read these pages. Only a standard without a mass is not on them.
        select compound_id, name, formula, inchikey, kind, is_predicted, is_salt, hmdb_id, kegg_id, lipidmaps_id
        from mzdepot_store.mass_index
        where compound_id = wanted_id
        union all
        select compound_id, name, formula, inchikey, kind, is_predicted, is_salt, hmdb_id, kegg_id, lipidmaps_id
        from mzdepot_store.compound
        where compound_id = wanted_id
        limit 1
    ) as found
$$;

comment on function mzdepot_internal.listed_compound is 'What a row of annotate says of its compound.';
