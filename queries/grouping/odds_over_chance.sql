create or replace function mzdepot_internal.odds_over_chance(seen_count float8, chance_count float8, assumed_odds float8)
returns float8
language sql immutable parallel safe
as $$
    -- The assumption counts as much as two pairs by chance, so it is what a small table goes by.
    select (greatest(seen_count - chance_count, 0) + 2 * assumed_odds) / (chance_count + 2)
$$;

comment on function mzdepot_internal.odds_over_chance is 'The odds that one of so many pairs is real, where chance gives so many.';
