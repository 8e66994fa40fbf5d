create type mzdepot_internal.spectrum_support as (
    compound_id bigint,
    -- The m/z that a candidate's adduct must have to be the library's precursor.
    lowest_mz float8,
    highest_mz float8,
    spectrum_id bigint,
    score float8,
    matched_peaks integer,
    is_predicted boolean,
    explanation text
);

create or replace function mzdepot_internal.match_feature_spectra(
    queries jsonb,
    mode text,
    given mzdepot_internal.feature_spectra
)
returns table (input_row integer, supports mzdepot_internal.spectrum_support[], supported_ids bigint[])
language plpgsql stable
set jit = off
set plan_cache_mode = force_generic_plan
-- The library search needs the usual plans, which the caller may have ruled out.
set enable_nestloop = on
set enable_seqscan = on
set enable_bitmapscan = on
as $$
#variable_conflict use_column
declare
    tolerance mzdepot_internal.mz_tolerance;
begin
    if queries is null then
        return;
    end if;
    tolerance := mzdepot_internal.make_mz_tolerance('precursor', given.precursor_ppm, given.precursor_mda, 10);
    perform mzdepot_internal.check_range('min_spectrum_score', given.min_score, 0, 1);
    perform mzdepot_internal.check_range('min_matched_peaks', given.min_matched_peaks, 1, 1000);

    return query
    with hit as materialized (
        select distinct on (query, spectrum_id) *
        from mzdepot.search_spectrum_batch(
            queries, mode => match_feature_spectra.mode,
            precursor_ppm => given.precursor_ppm, precursor_mda => given.precursor_mda,
            fragment_ppm => given.fragment_ppm, fragment_mda => given.fragment_mda, top => 0,
            min_score => given.min_score, min_matched_peaks => given.min_matched_peaks, include_all_spectra => true,
            spectrum_types => given.spectrum_types, include_predicted => true,
            -- Every isomer has the precursor peak, so it is no evidence.
            remove_precursor => true
        )
        where spectrum_id is not null
        order by query, spectrum_id, score desc
    )

    select
        hit.query,
        array_agg(
            row(
                form.form_id, hit.library_precursor_mz - reach_da, hit.library_precursor_mz + reach_da, hit.spectrum_id,
                round(hit.score * 1e6::float8) / 1e6::float8, hit.matched_peaks, hit.is_predicted,
                concat(
                    'MS/MS matches the ', case when hit.is_predicted then 'predicted ' end, 'spectrum ', hit.accession,
                    ' in ', hit.source, ' (score ', round(hit.score::numeric, 2), ', peaks ', hit.matched_peaks, ')',
                    case
                        when form.form_id <> hit.compound_id
                            then ' of ' || hit.name || ', which has the same skeleton: MS/MS cannot tell them apart'
                        when form.form_count > 1 then ', but cannot tell apart the compounds of this skeleton'
                    end
                )
            )::mzdepot_internal.spectrum_support
        ),
        array_agg(distinct form.form_id)
    from hit
    cross join mzdepot_internal.reach(tolerance, hit.library_precursor_mz) as reach_da
    cross join lateral (
        select form_id, count(*) over () as form_count from mzdepot_internal.stereo_forms(hit.compound_id)
    ) as form
    group by hit.query;
end
$$;

comment on type mzdepot_internal.spectrum_support is 'A library spectrum that speaks for a compound.';
comment on function mzdepot_internal.match_feature_spectra is
    'For each feature, the compounds that its spectra support: those of the library''s hits, and their stereo forms.';
