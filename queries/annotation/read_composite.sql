create or replace function mzdepot_internal.read_composite(peaks jsonb, ion_mz float8)
returns table (own_intensity float8, charge integer, other_mz float8[], other_intensity float8[])
language sql immutable parallel safe
rows 1
as $$
    with peak as (
        select
            mz,
            mzdepot_internal.if_measured(intensity) as intensity,
            abs(mz - ion_mz) < 0.05 as is_own,
            coalesce(mz - lag(mz) over by_mz < 2.025, false) as is_isotope,
            lead(mz) over by_mz - mz as spacing
        from (
            select (pair -> 0)::float8, (pair -> 1)::float8 from jsonb_array_elements(nullif(peaks, 'null')) as pair
        ) as given (mz, intensity)
        window by_mz as (order by mz)
    )
    select
        max(intensity) filter (where is_own),
        -- Carbon-13 peaks follow at 1.0034 / charge.
        max(case
            when abs(spacing - 1.0034) < 0.02 then 1
            when abs(spacing - 1.0034 / 2) < 0.02 then 2
            when abs(spacing - 1.0034 / 3) < 0.02 then 3
        end) filter (where is_own),
        array_agg(mz) filter (where not is_own and not is_isotope),
        array_agg(intensity) filter (where not is_own and not is_isotope)
    from peak
$$;

comment on function mzdepot_internal.read_composite is
    'What a composite spectrum says of the feature''s own ion, and its other peaks without their isotopes.';
