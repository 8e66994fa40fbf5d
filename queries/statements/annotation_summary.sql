-- What the best answers of a table say of it as a whole.
with best as materialized (
    select mz, error_ppm, probability, role, rank from ({found}) as candidate
),
likely as materialized (
    select mz, error_ppm from best where probability >= 0.5 and role is null and error_ppm is not null
),
middle as (
    select
        count(*) as likely_count,
        percentile_cont(0.5) within group (order by error_ppm) as offset_ppm,
        percentile_cont(0.5) within group (order by mz) as mz
    from likely
)
select
    (select count(*) from best) as feature_count,
    (select count(*) from best where probability >= %(confident_probability)s) as confident_count,
    (select count(*) from best where role is not null) as related_count,
    likely_count,
    offset_ppm,
    (select 1.4826 * percentile_cont(0.5) within group (order by abs(error_ppm - offset_ppm)) from likely) as spread_ppm,
    (search.tolerance_fraction + search.tolerance_da / mz) * 1e6 as tolerance_ppm
from middle
cross join mzdepot_internal.make_mass_search(
    'positive', %(window_ppm)s, %(window_mda)s, null, 'mz', 'mz'
) as search
