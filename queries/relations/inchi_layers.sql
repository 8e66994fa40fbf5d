create or replace function mzdepot_internal.inchi_layers(
    inchi text, out double_bond_stereo text, out stereo_centres text, out isotopes text, out protonation text
)
language sql immutable parallel safe
as $$
    select
        split_part(split_part(main, '/b', 2), '/', 1),
        -- /m says which of two mirror images /t means.
        split_part(split_part(main, '/t', 2), '/s', 1),
        substr(inchi, length(main) + 1),
        split_part(split_part(main, '/p', 2), '/', 1)
    -- The stereo layers that follow /i belong to the isotopes.
    from split_part(inchi, '/i', 1) as main
$$;

comment on function mzdepot_internal.inchi_layers is 'The layers of a standard InChI beyond its skeleton. An absent one is empty.';
