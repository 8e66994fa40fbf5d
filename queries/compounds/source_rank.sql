create or replace function mzdepot_internal.source_rank(source text)
returns integer
language sql immutable parallel safe
as $$
    select array_position(
        array[
            'hmdb', 'lipidmaps', 'kegg', 'chebi', 'library', 'compdb', 'massbank', 'mona',
            'pubchem', 'hmdb-spectra', 'pubchemlite', 'mine', 'reactome'
        ],
        split_part(source, ':', 1)
    )
$$;

comment on function mzdepot_internal.source_rank is
    'A compound takes its name from the source of lowest rank. Null for an unknown source.';
