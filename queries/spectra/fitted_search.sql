create or replace function mzdepot_internal.fitted_scoring(
    scoring mzdepot_internal.spectrum_scoring,
    kind text,
    mz float8[]
)
returns mzdepot_internal.spectrum_scoring
language plpgsql immutable parallel safe
as $$
begin
    -- Peaks are merged as the library's stored ones were. Only an identity search has so few
    -- candidates that it can merge them anew for a wider tolerance.
    if scoring.noise_fraction is not null then
        scoring.merge_within := (
            2 * greatest(
                (mzdepot_internal.fragment_tolerance()).da,
                case when kind = 'identity' then mzdepot_internal.reach(scoring.tolerance, mz[cardinality(mz)]) end
            ),
            0
        );
    end if;
    return scoring;
end
$$;

create or replace function mzdepot_internal.fitted_search(
    search mzdepot_internal.spectrum_search,
    mz float8[],
    precursor_mz float8,
    mode text,
    rt float8
)
returns mzdepot_internal.spectrum_search
language plpgsql stable parallel safe
as $$
declare
    filter mzdepot_internal.spectrum_filter := search.filter;
    scoring mzdepot_internal.spectrum_scoring := search.scoring;
    reach float8;
begin
    -- The argument mode has been checked, so a bad one is the spectrum's own.
    filter.polarity := mzdepot_internal.polarity_of(mode, 'spectra');
    if search.rt_tolerance is not null then
        reach := search.rt_tolerance + search.rt_tolerance_fraction * abs(rt);
        filter.min_rt := rt - reach;
        filter.max_rt := rt + reach;
    end if;

    if search.is_tolerance_on_mass then
        -- CMM turns a fragment tolerance in ppm into Da once, at the neutral mass.
        scoring.tolerance := (
            mzdepot_internal.reach(scoring.tolerance, mzdepot_internal.plain_ion_mass(precursor_mz, filter.polarity)), 0
        );
    elsif search.kind <> 'open' then
        reach := case search.kind
            when 'identity' then mzdepot_internal.reach(search.precursor_tolerance, precursor_mz)
            else search.max_shift_da
        end;
        filter.min_precursor_mz := precursor_mz - reach;
        filter.max_precursor_mz := precursor_mz + reach;
    end if;
    search.filter := filter;
    search.scoring := mzdepot_internal.fitted_scoring(scoring, search.kind, mz);
    return search;
end
$$;

create or replace function mzdepot_internal.plain_ion_mass(mz float8, polarity integer)
returns float8
language sql stable parallel safe
as $$
    select mzdepot.mz_to_mass(mz, case polarity when 1 then '[M+H]+' else '[M-H]-' end)
$$;

comment on function mzdepot_internal.fitted_scoring is 'The scoring with which a search treats one query.';
comment on function mzdepot_internal.fitted_search is 'The search with the windows of one query filled in.';
comment on function mzdepot_internal.plain_ion_mass is 'The neutral mass behind [M+H]+ or [M-H]-.';
