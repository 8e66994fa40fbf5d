create or replace function mzdepot_internal.pair_traits(
    relation text, rt_windows float8, mz_misfit float8, correlation float8
)
returns table (trait text, assumed_factor float8, chance_share float8)
language sql immutable parallel safe
as $$
    select relation, 1::float8, null::float8
    union all
    select trait, assumed_factor, case when measure = 'rt' then highest - lowest end
    from (
        values
            ('rt', 'same RT', 0, 0.1, 2), ('rt', 'close RT', 0.1, 0.35, 1), ('rt', 'near RT', 0.35, 1, 0.5),
            ('mz', 'exact m/z', 0, 0.15, 2), ('mz', 'fair m/z', 0.15, 0.4, 1), ('mz', 'poor m/z', 0.4, 2, 0.5),
            ('samples', 'correlated', 0.9, 2, 3), ('samples', 'alike', 0.6, 0.9, 1), ('samples', 'unlike', -2, 0.6, 0.3::float8)
    ) as band (measure, trait, lowest, highest, assumed_factor)
    cross join lateral (
        select case measure when 'rt' then rt_windows when 'mz' then mz_misfit else correlation end
    ) as measured (value)
    where value >= lowest and value < highest
$$;

comment on function mzdepot_internal.pair_traits is
    'The bands that a pair falls in. Each has the factor that is assumed for its odds, and a band of RT the share of chance pairs in it.';
