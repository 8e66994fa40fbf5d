create or replace function mzdepot.search_lipid(query text, include_isomers boolean default false)
returns setof mzdepot.lipid_hit
language sql stable parallel safe rows 10
as $$
    select
        search_lipid.query, lipid.lipid_species, lipid.lipid_key, compound.compound_id, compound.name,
        compound.formula, compound.monoisotopic_mass, compound.inchikey, found.fits_shorthand,
        compound.hmdb_id, compound.lipidmaps_id
    from (select) as asked
    left join mzdepot.parse_lipid(search_lipid.query) as lipid on true
    left join lateral (
        select named.compound_id, bool_or(spelling.is_as_stated) as fits_shorthand
        from (
            values (search_lipid.query, true), (lipid.lipid_species, false)
        ) as spelling (shorthand, is_as_stated)
        cross join mzdepot_internal.named_compounds(spelling.shorthand) as named
        where named.is_shorthand and (spelling.is_as_stated or include_isomers)
        group by named.compound_id
    ) as found on true
    left join lateral (
        select * from mzdepot_store.compound where compound_id = found.compound_id offset 0
    ) as compound on true
    order by not found.fits_shorthand, compound.attestation desc, compound.compound_id
$$;

comment on function mzdepot.search_lipid is
    'The lipids that shorthand in any common dialect covers, at the level that it states. include_isomers adds the rest of the sum composition, with fits_shorthand false. Without a match there is one row without a compound, and for text that is no shorthand also without lipid_species.';
