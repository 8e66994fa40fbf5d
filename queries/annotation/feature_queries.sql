create or replace function mzdepot_internal.feature_queries(
    spectra jsonb,
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    tolerance mzdepot_internal.mz_tolerance,
    rt_tolerance float8
)
returns jsonb
language plpgsql stable
set jit = off
as $$
declare
    refusal text;
begin
    select format('Spectrum %s: %s', given.query, problem.fault) into refusal
    from mzdepot_internal.read_spectra(spectra) as given
    cross join mzdepot_internal.spectrum_fault(given.mz, given.intensity, given.precursor_mz) as problem
    where problem.fault is not null
    limit 1;
    if refusal is not null then
        raise invalid_parameter_value using column = 'spectra', message = refusal;
    end if;

    -- The feature's m/z is the more accurate, and is there even if the spectrum states none.
    return (
        select coalesce(jsonb_agg(
            spectra -> (tie.place - 1) || jsonb_build_object(
                'query', tie.input_row, 'precursor_mz', features.mz[tie.input_row] + search.mz_offset
            )
        ), '[]')
        from mzdepot_internal.spectrum_ties(spectra, features, search, tolerance, rt_tolerance) as tie
        where tie.input_row is not null
    );
end
$$;

comment on function mzdepot_internal.feature_queries is
    'The spectra of the features as a batch to search, each numbered by its feature''s row.';
