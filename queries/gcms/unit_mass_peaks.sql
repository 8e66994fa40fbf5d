create or replace function mzdepot_internal.unit_mass_peaks(mz float8[], intensity float8[])
returns table (masses integer[], heights real[], main_masses integer[])
language sql immutable parallel safe
as $$
    with binned as (
        -- Hydrogen puts most ions a little above their nominal mass.
        select floor(peak.mz + 0.35)::integer as mass, sum(peak.intensity) / max(sum(peak.intensity)) over () as height
        from unnest(mz, intensity) as peak (mz, intensity)
        where peak.mz between 1 and 5000 and peak.intensity > mzdepot_internal.least_intensity()
        group by 1
    )

    select
        array_agg(mass order by mass), array_agg(height::real order by mass),
        (array_agg(mass order by mass * sqrt(height) desc, mass))[:12]
    from binned
    where height >= 1e-6
    having count(*) > 0
$$;

comment on function mzdepot_internal.unit_mass_peaks is
    'A spectrum at unit mass, with a base peak of 1, and the masses that tell most about it.';
