create or replace function mzdepot_internal.spectra_with_peaks(
    fragments float8[],
    neutral_losses float8[],
    tolerance mzdepot_internal.mz_tolerance,
    min_intensity_percent float8,
    require_all boolean,
    filter mzdepot_internal.spectrum_filter
)
returns table (spectrum_id bigint, compound_id bigint, matched_mz float8[], intensity_percent float8)
language plpgsql stable parallel safe
set jit = off
as $$
#variable_conflict use_column
declare
    max_values constant integer := 1000;
    asked constant float8[] := array(select unnest(fragments) union all select unnest(neutral_losses));
    argument text;
begin
    if cardinality(asked) not between 1 and max_values or (0 < all(asked) and 1e6 >= all(asked)) is not true then
        argument := case
            when cardinality(neutral_losses) > max_values then 'neutral_losses'
            when neutral_losses is null or (0 < all(neutral_losses) and 1e6 >= all(neutral_losses)) then 'fragments'
            else 'neutral_losses'
        end;
        raise invalid_parameter_value using column = argument, message = format(
            'Give 1 to %s fragments or neutral losses, each between 0 and 1,000,000', max_values
        );
    elsif min_intensity_percent not between 0 and 100 then
        raise invalid_parameter_value using
            column = 'min_intensity_percent',
            message = 'min_intensity_percent must lie between 0 and 100';
    end if;

    return query
    with sought as materialized (
        select 'fragment' as kind, value, mzdepot_internal.reach(tolerance, value) as reach_da
        from unnest(fragments) as value
        union
        select 'loss', value, mzdepot_internal.loss_reach(tolerance, value)
        from unnest(neutral_losses) as value
    ),

    needed as (
        select case when require_all then count(*) else 1 end as value_count from sought
    ),

    listed as (
        select mzdepot_internal.entry_spectrum(entry) as spectrum_id
        from sought
        cross join mzdepot_internal.peak_segments()
        cross join mzdepot_internal.indexed_peaks(segment, kind, value, reach_da, filter.polarity) as list
        cross join unnest(list.entries) as entry
        group by 1
        having count(*) >= (select value_count from needed)
    )

    select listed.spectrum_id, wanted.compound_id, found.matched_mz, found.intensity_percent
    from listed
    join mzdepot_internal.wanted_spectra(filter) as wanted using (spectrum_id)
    join mzdepot_store.spectrum as stored using (spectrum_id)
    cross join lateral (select nullif(max(height), 0) as height from unnest(stored.intensity) as height) as base_peak
    cross join lateral (
        select count(*) as value_count, array_agg(mz order by mz) as matched_mz, min(percent) as intensity_percent
        from sought
        cross join lateral (select case kind when 'loss' then wanted.precursor_mz - value else value end) as at (centre)
        cross join lateral (
            select peak.mz, 100 * peak.height / base_peak.height as percent
            from unnest(stored.mz, stored.intensity) as peak (mz, height)
            where abs(peak.mz - centre) <= mzdepot_internal.reach(tolerance, centre) and peak.height > 0
            order by peak.height desc, peak.mz
            limit 1
        ) as strongest
        where percent >= coalesce(min_intensity_percent, 0)
    ) as found
    where found.value_count >= (select value_count from needed);
end
$$;

create or replace function mzdepot.search_fragments(
    fragments float8[] default null,
    neutral_losses float8[] default null,
    mode text default null,
    fragment_ppm float8 default null,
    fragment_mda float8 default null,
    min_intensity_percent float8 default 0,
    require_all boolean default true,
    sources text[] default null,
    energy_levels text[] default null,
    spectrum_types text[] default null,
    include_predicted boolean default null
)
returns setof mzdepot.fragment_hit
language sql stable parallel safe
as $$
    select
        found.spectrum_id, compound_id, compound.name, compound.formula, compound.inchikey, found.matched_mz,
        found.intensity_percent, library.source, library.accession, library.precursor_mz, library.mode, library.adduct,
        library.collision_energy, library.is_predicted
    from mzdepot_internal.spectra_with_peaks(
        fragments,
        neutral_losses,
        mzdepot_internal.fragment_tolerance(fragment_ppm, fragment_mda),
        min_intensity_percent,
        require_all,
        mzdepot_internal.make_spectrum_filter(mode, sources, energy_levels, spectrum_types, include_predicted)
    ) as found
    join mzdepot_store.compound using (compound_id)
    cross join mzdepot_internal.describe_spectrum(found.spectrum_id) as library
    order by cardinality(found.matched_mz) desc, found.intensity_percent desc, found.spectrum_id
$$;

comment on function mzdepot_internal.spectra_with_peaks is
    'Finds spectra through the peak index, and confirms each fragment and loss on their published peaks.';
comment on function mzdepot.search_fragments is
    'The library spectra with all of these fragments and neutral losses or, without require_all, with any. intensity_percent is the weakest of the matched peaks, relative to the base peak; the strongest come first. The tolerance is 20 mDa unless given; ppm are taken of the fragment, also for a loss. The filters are those of search_spectrum.';
