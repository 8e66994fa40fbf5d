create or replace function mzdepot_internal.match_species(
    given float8,
    search mzdepot_internal.mass_search,
    filter mzdepot_internal.compound_filter,
    standards mzdepot_internal.standard_match[],
    singled_out_ids bigint[],
    is_by_answer boolean,
    weights mzdepot_internal.weights,
    common_classes text[],
    matrix text
)
returns table (
    theoretical_mz float8,
    adduct text,
    error_ppm float8,
    search_mass float8,
    search_formula text,
    lipid_class text,
    lipid_type text,
    carbons integer,
    double_bonds integer,
    lipid_species text,
    singled_out_id bigint,
    answer text,
    compound_ids bigint[],
    attestations real[],
    renowns float8[],
    best_renown float8,
    renown_odds float8,
    attestation float8,
    biospecimen_count integer,
    hmdb_id text,
    is_in_matrix boolean,
    literature float8
)
language sql stable parallel safe
as $$
    with found as (
        select
            theoretical_mz, adduct, error_ppm, search_mass, search_formula,
            lipid_class, lipid_type, carbons, double_bonds, lipid_species,
            compound_id, inchikey, attestation, biospecimens, hmdb_id
        from mzdepot_internal.match_mz(given, search, filter)
        union all
        -- A standard may have an adduct that was not searched, or only an m/z.
        select
            standard.theoretical_mz, standard.adduct, standard.error_ppm, search_mass, search_formula,
            lipid_class, lipid_type, carbons, double_bonds, lipid_species,
            compound.compound_id, inchikey, attestation, biospecimens, hmdb_id
        from unnest(standards) as standard
        cross join lateral (
            select * from mzdepot_store.compound where compound_id = standard.compound_id offset 0
        ) as compound
        where standards is not null
            and standard.compound_id <> all(array(
                select compound_id from mzdepot_internal.match_mz(given, search, filter)
            ))
    ),
    -- The sources share out what they know of a molecule among its stereo and charge forms.
    pooled as (
        select
            theoretical_mz, adduct, error_ppm, search_mass, search_formula,
            lipid_class, lipid_type, carbons, double_bonds, lipid_species, answer, compound_id, attestation,
            max(attestation) over forms as best_attestation,
            max(biospecimen_count) over forms as biospecimen_count,
            min(hmdb_id collate "C") over forms as hmdb_id,
            bool_or(is_in_matrix) over forms as is_in_matrix,
            max(case when exists (select from mzdepot_store.record where is_current and pubmed_count is not null) then (
                select (ln(1 + pubmed_count::float8) + ln(1 + patent_count::float8)) / 2
                from mzdepot_store.record
                where is_current and pubmed_count is not null and left(record.inchikey, 14) = left(found.inchikey, 14)
                order by pubmed_count desc, patent_count desc
                limit 1
            ) end) over forms as literature,
            count(*) over forms as form_count
        from found
        cross join lateral (
            select
                mzdepot_internal.answer_key(lipid_species, inchikey, compound_id),
                cardinality(biospecimens), matrix = any(biospecimens)
        ) as known (answer, biospecimen_count, is_in_matrix)
        window forms as (partition by theoretical_mz, answer)
    ),
    weighed as (
        select
            *,
            mzdepot_internal.weigh_renown(
                weights, split_part(lipid_species, ' ', 1) = any(common_classes),
                best_attestation, biospecimen_count, hmdb_id, is_in_matrix, literature
            ) as renown
        from pooled
        offset 0
    )
    select
        theoretical_mz, adduct, error_ppm, search_mass, search_formula,
        lipid_class, lipid_type, carbons, double_bonds, lipid_species,
        case when compound_id = any(singled_out_ids) then compound_id end,
        case when is_by_answer then answer else lipid_species end,
        array_agg(compound_id), array_agg(attestation), array_agg(renown),
        max(renown), sum(exp(renown) / form_count),
        max(best_attestation)::float8, max(biospecimen_count), min(hmdb_id), bool_or(is_in_matrix), max(literature)
    from weighed
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
$$;

comment on function mzdepot_internal.match_species is
    'The candidates of one feature, with the isomers that only their renown tells apart in one row. is_by_answer gives each skeleton a row. A compound that is singled out, by a standard or a spectrum, has a row of its own.';
