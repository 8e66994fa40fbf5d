create or replace function mzdepot_internal.cmm_pathway_uri(pathway_id text)
returns text
language sql immutable parallel safe
as $$
    select 'http://www.genome.jp/kegg-bin/show_pathway?' || pathway_id
$$;

comment on function mzdepot_internal.cmm_pathway_uri is 'The link that CEU Mass Mediator gives for a KEGG map.';
