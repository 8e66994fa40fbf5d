create or replace function mzdepot_internal.hypergeometric_tail(
    found bigint, members bigint, drawn bigint, population bigint
)
returns float8
language sql immutable parallel safe
as $$
    with term as materialized (
        select mzdepot_internal.ln_choose(members, hits)
            + mzdepot_internal.ln_choose(population - members, drawn - hits)
            - mzdepot_internal.ln_choose(population, drawn) as ln_probability
        from generate_series(greatest(found, drawn + members - population), least(members, drawn)) as hits
    )

    -- PostgreSQL's exp raises an error where others underflow to 0.
    select case
        when found <= greatest(drawn + members - population, 0) then 1
        else least(greatest(sum(exp(ln_probability)) filter (where ln_probability > -740), 1e-300), 1)
    end
    from term
$$;

comment on function mzdepot_internal.hypergeometric_tail is
    'The chance of drawing at least this many members. Its terms are worked out as logarithms. Never below 1e-300.';
