create type mzdepot_internal.spectrum_filter as (
    polarity integer,
    sources text[],
    energy_levels text[],
    is_predicted boolean[],
    include_predicted_compounds boolean,
    min_rt float8,
    max_rt float8,
    min_precursor_mz float8,
    max_precursor_mz float8
);

create or replace function mzdepot_internal.polarity_of(mode text, argument text default 'mode')
returns integer
language sql immutable parallel safe
as $$
    select case
        when mode is null then 0
        when mzdepot_internal.choice(argument, mode, '{positive,negative}', 'mode') = 'positive' then 1
        else -1
    end
$$;

create or replace function mzdepot_internal.make_spectrum_filter(
    mode text,
    sources text[],
    energy_levels text[],
    spectrum_types text[],
    include_predicted boolean,
    sources_argument text default 'sources'
)
returns mzdepot_internal.spectrum_filter
language plpgsql stable parallel safe
as $$
declare
    compounds constant mzdepot_internal.compound_filter :=
        mzdepot_internal.make_compound_filter(sources, null, null, null, null, include_predicted, null, sources_argument);
    filter mzdepot_internal.spectrum_filter;
    given text;
begin
    filter.polarity := mzdepot_internal.polarity_of(mode);
    filter.include_predicted_compounds := true = any(compounds.is_predicted);
    filter.sources := compounds.source_tags;
    if 'in-house' = any(filter.sources) then
        filter.sources := filter.sources
            || array(select source::text from mzdepot.source where source like 'library:%');
    end if;
    foreach given in array coalesce(energy_levels, '{}') loop
        filter.energy_levels := filter.energy_levels
            || mzdepot_internal.choice('energy_levels', given, '{low,medium,high}', 'energy level');
    end loop;
    foreach given in array coalesce(spectrum_types, '{}') loop
        filter.is_predicted := filter.is_predicted || (
            mzdepot_internal.choice('spectrum_types', given, '{experimental,predicted}', 'spectrum type') = 'predicted'
        );
    end loop;
    return filter;
end
$$;

create or replace function mzdepot_internal.wanted_spectra(filter mzdepot_internal.spectrum_filter)
returns setof mzdepot_store.spectrum_index
language sql stable parallel safe
as $$
    select *
    from mzdepot_store.spectrum_index
    where polarity * filter.polarity >= 0
        and (not is_compound_predicted or filter.include_predicted_compounds)
        and (filter.sources is null or source = any(filter.sources))
        and (filter.energy_levels is null or energy_level = any(filter.energy_levels))
        and (filter.is_predicted is null or is_predicted = any(filter.is_predicted))
        and (filter.min_rt is null or rt between filter.min_rt and filter.max_rt)
        and (
            filter.min_precursor_mz is null
            or precursor_mz between filter.min_precursor_mz and filter.max_precursor_mz
        )
$$;

comment on type mzdepot_internal.spectrum_filter is 'Which library spectra a search may return. Null sets no condition.';
comment on function mzdepot_internal.polarity_of is '1 or -1 for a mode, and 0 for none.';
comment on function mzdepot_internal.make_spectrum_filter is 'Checks the filter arguments that the spectrum searches share.';
comment on function mzdepot_internal.wanted_spectra is 'The spectra that pass a filter. An unknown polarity fits either mode.';
