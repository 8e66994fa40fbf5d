create or replace function mzdepot_internal.match_species(
    given float8,
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    standards mzdepot_internal.standard_match[],
    singled_out_ids bigint[]
)
returns table (
    adduct text,
    theoretical_mz float8,
    error_ppm float8,
    search_mass float8,
    search_formula text,
    lipid_class text,
    lipid_type text,
    carbons integer,
    double_bonds integer,
    lipid_species text,
    singled_out_id bigint,
    compound_ids bigint[],
    attestations real[]
)
language sql stable parallel safe
as $$
    select
        adduct, theoretical_mz, error_ppm, search_mass, search_formula,
        lipid_class, lipid_type, carbons, double_bonds, lipid_species,
        case when compound_id = any(singled_out_ids) then compound_id end,
        array_agg(compound_id),
        array_agg(attestation)
    from mzdepot_internal.match_mz(given, search, filter)
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
    union all
    -- A standard may have an adduct that was not searched, or only an m/z.
    select
        standard.adduct, standard.theoretical_mz, standard.error_ppm, compound.search_mass, compound.search_formula,
        compound.lipid_class, compound.lipid_type, compound.carbons, compound.double_bonds, compound.lipid_species,
        compound.compound_id, array[compound.compound_id], array[compound.attestation]
    from unnest(standards) as standard
    cross join lateral (
        select * from mzdepot_store.compound where compound_id = standard.compound_id offset 0
    ) as compound
    where standards is not null
        and standard.compound_id <> all(array(
            select compound_id from mzdepot_internal.match_mz(given, search, filter)
        ))
$$;

comment on function mzdepot_internal.match_species is
    'The candidates of one feature, with the isomers that no rule tells apart in one row. A compound that is singled out, by a standard or a spectrum, has a row of its own.';
