create or replace function mzdepot_internal.differing_layers(
    inchi text, inchikey text, other_inchi text, other_inchikey text
)
returns text[]
language sql immutable parallel safe
as $$
    select array_remove(array[
        case when one.double_bond_stereo <> other.double_bond_stereo then 'double_bond_stereo' end,
        case when one.stereo_centres <> other.stereo_centres then 'stereo_centres' end,
        case when one.isotopes <> other.isotopes then 'isotopes' end,
        -- A key hashes stereochemistry and isotopes together, and spells out only the protons.
        case
            when (inchi is null or other_inchi is null) and left(inchikey, 25) <> left(other_inchikey, 25)
            then 'unknown'
        end,
        case
            when one.protonation <> other.protonation or right(inchikey, 1) <> right(other_inchikey, 1)
            then 'protonation'
        end
    ], null)
    from mzdepot_internal.inchi_layers(inchi) as one, mzdepot_internal.inchi_layers(other_inchi) as other
$$;

comment on function mzdepot_internal.differing_layers is 'How two structures of one skeleton differ.';
