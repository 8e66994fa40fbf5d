create type mzdepot_internal.peak_list as (mz float8[], intensity float8[]);

create or replace function mzdepot_internal.spectrum_fault(
    mz float8[], intensity float8[], precursor_mz float8, out part text, out fault text
)
language plpgsql immutable parallel safe
as $$
declare
    max_peaks constant integer := 1000000;
begin
    if mz is null or intensity is null then
        part := case when mz is null then 'mz' else 'intensity' end;
        fault := 'no list of m/z values or of intensities';
    elsif array_ndims(mz) > 1 or array_ndims(intensity) > 1 or cardinality(mz) <> cardinality(intensity) then
        part := case when array_ndims(mz) > 1 then 'mz' else 'intensity' end;
        fault := 'not one intensity for each m/z';
    elsif cardinality(mz) > max_peaks then
        part := 'mz';
        fault := 'more than ' || max_peaks::text || ' peaks';
    elsif (0 <= all(mz) and 1e6 >= all(mz)) is not true then
        part := 'mz';
        fault := 'an m/z that is not between 0 and 1,000,000';
    elsif (0 <= all(intensity) and 1e30 >= all(intensity)) is not true then
        part := 'intensity';
        fault := 'an intensity that is not between 0 and 1e30';
    elsif precursor_mz <= 0 or precursor_mz > 1e6 then
        part := 'precursor_mz';
        fault := 'a precursor m/z that is not between 0 and 1,000,000';
    end if;
end
$$;

create or replace function mzdepot_internal.checked_peaks(
    label text,
    mz float8[],
    intensity float8[],
    precursor_mz float8,
    -- The argument to name in an error, with %s for mz, intensity or precursor_mz.
    argument text default '%s'
)
returns mzdepot_internal.peak_list
language plpgsql immutable parallel safe
as $$
declare
    checked constant record := mzdepot_internal.spectrum_fault(mz, intensity, precursor_mz);
    is_in_order boolean := array_lower(mz, 1) = 1 and array_lower(intensity, 1) = 1;
begin
    if checked.fault is not null then
        raise invalid_parameter_value using
            column = format(argument, checked.part),
            message = label || ' has ' || checked.fault;
    end if;
    for peak in 2 .. cardinality(mz) loop
        is_in_order := is_in_order and mz[peak - 1] <= mz[peak];
    end loop;
    if not is_in_order then
        select array_agg(peak.mz order by peak.mz, place), array_agg(peak.intensity order by peak.mz, place)
        into mz, intensity
        from unnest(mz, intensity) with ordinality as peak (mz, intensity, place);
    end if;
    return (mz, intensity);
end
$$;

create or replace function mzdepot_internal.least_intensity()
returns float8
language sql immutable parallel safe
as $$
    select 1e-30::float8
$$;

comment on type mzdepot_internal.peak_list is 'Peaks in rising m/z. Once weighted, the intensities are the weights.';
comment on function mzdepot_internal.spectrum_fault is 'What makes a spectrum impossible, and which part of it. Else null.';
comment on function mzdepot_internal.checked_peaks is 'Refuses an impossible spectrum, and sorts the peaks of any other.';
comment on function mzdepot_internal.least_intensity is
    'Anything weaker counts as 0, since PostgreSQL raises an error when a product underflows.';
