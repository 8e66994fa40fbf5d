create or replace function mzdepot_internal.has_spectra(
    mode text,
    sources text[],
    energy_levels text[],
    spectrum_types text[],
    include_predicted boolean
)
returns boolean
language plpgsql stable parallel safe
as $$
declare
    filter constant mzdepot_internal.spectrum_filter :=
        mzdepot_internal.make_spectrum_filter(mode, sources, energy_levels, spectrum_types, include_predicted);
begin
    return exists (select from mzdepot_internal.wanted_spectra(filter));
end
$$;

create or replace function mzdepot_internal.library_obstacle(
    mode text default null,
    sources text[] default null,
    energy_levels text[] default null,
    spectrum_types text[] default null,
    include_predicted boolean default null
)
returns text
language sql stable parallel safe
as $$
    select case
        when not mzdepot_internal.has_spectra(null, null, null, null, true)
            then 'the compounds of the library spectra are not loaded'
        when not mzdepot_internal.has_spectra(null, sources, null, null, true)
            then 'there are no spectra of ' || array_to_string(sources, ' or ')
        when not mzdepot_internal.has_spectra(mode, sources, null, null, true)
            then 'the libraries have no spectra in the ' || mode || ' mode'
        when not mzdepot_internal.has_spectra(mode, sources, energy_levels, null, true)
            then 'no library spectrum has the energy level ' || array_to_string(energy_levels, ' or ')
        when not mzdepot_internal.has_spectra(mode, sources, energy_levels, spectrum_types, true)
            then 'no library spectrum is ' || array_to_string(spectrum_types, ' or ')
        when not mzdepot_internal.has_spectra(mode, sources, energy_levels, spectrum_types, include_predicted)
            then 'the library spectra are of predicted compounds, which are not included'
    end
$$;

comment on function mzdepot_internal.has_spectra is 'Whether any library spectrum passes these filters.';
comment on function mzdepot_internal.library_obstacle is
    'The first filter that leaves no library spectrum to search, in words, or null.';
