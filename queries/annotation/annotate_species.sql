create or replace function mzdepot.annotate_species(
    mz float8[],
    rt float8[] default null,
    mode text default 'positive',
    tolerance_ppm float8 default null,
    tolerance_mda float8 default null,
    adducts text[] default null,
    mass_type text default 'mz',
    sources text[] default null,
    kinds text[] default null,
    alphabet text default 'all',
    include_deuterium boolean default null,
    biospecimens text[] default null,
    include_predicted boolean default null,
    tolerance_on text default 'mz',
    feature_id text[] default null,
    feature integer[] default null,
    intensity float8[] default null,
    composite_spectrum jsonb[] default null,
    is_significant boolean[] default null,
    stated_adduct text[] default null,
    stated_mode text[] default null,
    retention_index float8[] default null,
    modifier text default 'none',
    use_elution_order boolean default true,
    is_complete boolean default null,
    ionization_weight float8 default 1,
    adduct_weight float8 default 1,
    rt_weight float8 default 2,
    rt_window float8 default 0.05,
    narrow_by text[] default '{composite}',
    libraries text[] default null,
    rt_tolerance float8 default 0.1,
    retention_index_tolerance float8 default 10,
    only_standards boolean default false,
    top integer default null,
    spectra jsonb default null,
    min_spectrum_score float8 default 0.7,
    min_matched_peaks integer default 2,
    precursor_ppm float8 default null,
    precursor_mda float8 default null,
    fragment_ppm float8 default null,
    fragment_mda float8 default null,
    spectrum_rt_tolerance float8 default 0.2,
    spectrum_types text[] default null
)
returns setof mzdepot.candidate
language plpgsql stable
as $$
#variable_conflict use_variable
declare
    max_rank constant integer := mzdepot_internal.check_top(top);
    candidate mzdepot.candidate;
    species_key text;
    seen text[];
begin
    for candidate in
        select *
        from mzdepot.annotate(
            mz, rt, mode, tolerance_ppm, tolerance_mda, adducts, mass_type, sources, kinds, alphabet,
            include_deuterium, biospecimens, include_predicted, tolerance_on, feature_id, feature, intensity,
            composite_spectrum, is_significant, stated_adduct, stated_mode, retention_index, modifier,
            use_elution_order, is_complete, ionization_weight, adduct_weight, rt_weight, rt_window, narrow_by,
            libraries, rt_tolerance, retention_index_tolerance, only_standards, null, spectra, min_spectrum_score,
            min_matched_peaks, precursor_ppm, precursor_mda, fragment_ppm, fragment_mda, spectrum_rt_tolerance,
            spectrum_types
        )
    loop
        if candidate.rank is not null then
            seen := case when candidate.rank > 1 then seen else '{}' end;
            species_key := concat(candidate.adduct, ' ', coalesce(candidate.species, candidate.compound_id::text));
            continue when species_key = any(seen) or cardinality(seen) = max_rank;
            seen := seen || species_key;
            candidate.rank := cardinality(seen);
        end if;
        return next candidate;
    end loop;
end
$$;

comment on function mzdepot.annotate_species is
    'annotate with one row for each adduct and lipid species or formula: that of its best compound, with isomer_count. rank and top count species.';
