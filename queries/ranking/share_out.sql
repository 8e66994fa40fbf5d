create or replace function mzdepot_internal.share_out(candidates mzdepot_internal.weighed_candidate[])
returns table (candidate mzdepot_internal.weighed_candidate, answer_odds float8, total_odds float8)
language sql immutable parallel safe
as $$
    select candidate, answer_odds, 1 + sum(odds) filter (where is_counted) over ()
    from (
        -- An answer that fits in several ways counts once, with its best.
        select
            candidate, odds,
            case when answer is not null then first_value(odds) over ways end as answer_odds,
            answer is null or row_number() over ways = 1 as is_counted
        from unnest(candidates) as candidate
        cross join lateral (select (candidate.matched).answer) as given (answer)
        window ways as (partition by answer order by odds desc rows unbounded preceding)
    ) as judged
$$;

comment on function mzdepot_internal.share_out is
    'The candidates of one feature, with the odds of all its answers and none of them together. answer_odds is null for a candidate of several answers.';
