create or replace function mzdepot.related_compounds(compound_id bigint)
returns setof mzdepot.relative
language sql stable parallel safe rows 3
as $$
    select
        other.compound_id, other.name, other.formula, other.inchikey,
        mzdepot_internal.differing_layers(given.inchi, given.inchikey, other.inchi, other.inchikey),
        other.sources
    from mzdepot_store.compound as given
    cross join lateral (
        select *
        from mzdepot_store.compound
        where inchikey between left(given.inchikey, 14) and left(given.inchikey, 14) || '~'
        offset 0
    ) as other
    where given.compound_id = related_compounds.compound_id
        and other.compound_id <> given.compound_id
        and not other.is_withdrawn
    order by other.is_predicted, other.attestation desc, other.compound_id
$$;

create or replace function mzdepot.related_compounds(query text, database text default null)
returns setof mzdepot.query_relative
language sql stable rows 3
as $$
    select
        found.query, found.compound_id, found.name, found.is_ambiguous,
        other.compound_id, other.name, other.formula, other.inchikey, other.differences, other.sources
    from mzdepot_internal.distinct_lookup(related_compounds.query, database) as found
    left join mzdepot.related_compounds(found.compound_id) with ordinality as other on true
    order by found.place, other.ordinality
$$;

comment on function mzdepot.related_compounds(bigint) is
    'The other compounds of the same skeleton (first block of the InChIKey). differences: double_bond_stereo, stereo_centres, isotopes, protonation, or unknown where one of the two has only a key.';
comment on function mzdepot.related_compounds(text, text) is
    'related_compounds for any id, InChIKey or name. One that is unknown or has no relative gets one row without a compound.';
