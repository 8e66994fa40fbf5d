create or replace function mzdepot.export_selection(
    sources text[] default null,
    kinds text[] default null,
    alphabet text default null,
    include_deuterium boolean default null,
    biospecimens text[] default null,
    include_predicted boolean default null,
    min_mass float8 default null,
    max_mass float8 default null,
    mode text default null,
    libraries text[] default null,
    energy_levels text[] default null,
    spectrum_types text[] default null,
    origins text[] default null
)
returns setof mzdepot.export_entry
language plpgsql stable parallel safe
set plan_cache_mode = force_custom_plan
set jit = off
as $$
declare
    parts constant mzdepot_internal.spectrum_filter := mzdepot_internal.make_spectrum_filter(
        mode, libraries, energy_levels, spectrum_types, include_predicted, 'libraries'
    );
    -- Whoever asks for MINE's spectra wants the compounds that they belong to.
    compounds constant mzdepot_internal.compound_filter := mzdepot_internal.make_compound_filter(
        sources, kinds, alphabet, include_deuterium, biospecimens,
        coalesce(include_predicted, nullif(parts.include_predicted_compounds, false)), origins
    );
    other_mode constant text := case parts.polarity when 1 then 'negative' when -1 then 'positive' end;
begin
    perform mzdepot_internal.check_range('min_mass', coalesce(min_mass, 0), 0, 'infinity');
    perform mzdepot_internal.check_range('max_mass', coalesce(max_mass, 'infinity'), coalesce(min_mass, 0), 'infinity');

    return query
    with spectra as (
        select spectrum.compound_id, array_agg(spectrum.spectrum_id order by spectrum.spectrum_id) as ids
        from mzdepot.spectrum
        where (spectrum.mode = other_mode) is not true
            and (parts.sources is null or spectrum.source = any(parts.sources))
            and (parts.energy_levels is null or spectrum.energy_level = any(parts.energy_levels))
            and (parts.is_predicted is null or spectrum.is_predicted = any(parts.is_predicted))
        group by spectrum.compound_id
    ),

    ions as (
        select ion.compound_id, array_agg(ion.ion_id order by ion.ion_id) as ids
        from mzdepot.ion
        where (ion.mode = other_mode) is not true
            and (parts.sources is null or ion.source = any(parts.sources))
        group by ion.compound_id
    )

    select compound.compound_id, coalesce(spectra.ids, '{}'), coalesce(ions.ids, '{}')
    from mzdepot_store.compound
    left join spectra on spectra.compound_id = compound.compound_id
    left join ions on ions.compound_id = compound.compound_id
    where not compound.is_withdrawn
        and mzdepot_internal.passes(
            compounds, compound.source_tags, compound.kind, compound.alphabet, compound.has_deuterium,
            compound.biospecimens, compound.is_predicted, compound.origins
        )
        and (min_mass is null or compound.monoisotopic_mass >= min_mass)
        and (max_mass is null or compound.monoisotopic_mass <= max_mass)
    order by compound.compound_id;
end
$$;

comment on function mzdepot.export_selection is
    'What an export holds: each compound, with the ids of its spectra and ions. The arguments up to max_mass (monoisotopic, in Da) choose compounds; the others choose among their spectra, and mode and libraries among their ions too. An unknown polarity fits either mode.';
