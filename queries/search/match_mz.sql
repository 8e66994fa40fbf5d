create or replace function mzdepot_internal.match_mz(
    given float8,
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter
)
returns table (
    ion_position bigint,
    adduct text,
    theoretical_mz float8,
    error_ppm float8,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    search_formula text,
    search_mass float8,
    kind text,
    is_predicted boolean,
    is_salt boolean,
    attestation real,
    hmdb_id text,
    kegg_id text,
    lipidmaps_id text,
    lipid_class text,
    lipid_type text,
    carbons integer,
    double_bonds integer,
    lipid_species text,
    biospecimens text[]
)
language sql stable parallel safe
as $$
    select
        ion.position,
        ion.adduct,
        found.search_mass * ion.scale + ion.mz_shift,
        ((given + search.mz_offset) / (found.search_mass * ion.scale + ion.mz_shift) - 1) * 1e6::float8,
        found.compound_id, found.name, found.formula, found.inchikey, found.search_formula,
        found.search_mass, found.kind, found.is_predicted, found.is_salt, found.attestation,
        found.hmdb_id, found.kegg_id, found.lipidmaps_id, found.lipid_class, found.lipid_type,
        found.carbons, found.double_bonds, found.lipid_species, found.biospecimens
    from (
        select *, molecules / greatest(abs(charge), 1)::float8 as scale
        from unnest(search.adducts, search.molecules, search.charges, search.mz_shifts, search.compound_charges)
            with ordinality as ion (adduct, molecules, charge, mz_shift, compound_charge, position)
    ) as ion
    -- The offset keeps this a probe of the index for each ion, however the planner guesses.
    cross join lateral (
        select *
        from mzdepot_store.mass_index as entry
        where entry.search_charge = ion.compound_charge
            and entry.search_mass >= mzdepot_internal.window_end(given, search, ion.scale, ion.mz_shift, -1)
            and entry.search_mass <= mzdepot_internal.window_end(given, search, ion.scale, ion.mz_shift, 1)
            and mzdepot_internal.passes(
                filter, entry.source_tags, entry.kind, entry.alphabet, entry.has_deuterium,
                entry.biospecimens, entry.is_predicted, entry.origins
            )
        offset 0
    ) as found
    where found.search_mass * ion.scale + ion.mz_shift > 0
$$;

comment on function mzdepot_internal.match_mz is
    'The compounds and adducts that fit one value. Every mass search goes through it.';
