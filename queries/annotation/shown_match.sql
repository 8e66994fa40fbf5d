create or replace function mzdepot_internal.shown_match(matched mzdepot_internal.species_match)
returns table (
    adduct text,
    species text,
    isomer_count integer,
    error_ppm float8,
    theoretical_mz float8,
    evidence_level text,
    spectrum_score float8,
    matched_peaks integer,
    spectrum_id bigint,
    is_spectrum_predicted boolean,
    rt_error float8,
    retention_index_error float8,
    lipid_name text,
    reference_ccs float8,
    ccs_error_percent float8,
    is_ccs_predicted boolean
)
language sql immutable parallel safe
as $$
    select
        matched.adduct, matched.species, matched.isomer_count,
        mzdepot_internal.rounded(matched.error_ppm, 4), mzdepot_internal.rounded(matched.theoretical_mz, 6),
        case
            when matched.is_coeluting then 'in-house standard'
            when not matched.is_spectrum_predicted then 'library spectrum'
            when matched.lipid_name is not null then 'lipid rules'
            else 'mass only'
        end,
        matched.spectrum_score, matched.matched_peaks, matched.spectrum_id, matched.is_spectrum_predicted,
        matched.rt_error, matched.retention_index_error, matched.lipid_name,
        mzdepot_internal.rounded((matched.cross_section).reference_ccs, 4),
        mzdepot_internal.rounded((matched.cross_section).error_percent, 4), (matched.cross_section).is_predicted
$$;

comment on function mzdepot_internal.shown_match is 'What a row of annotate says of its match, however it is ranked.';
