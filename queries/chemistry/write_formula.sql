create or replace function mzdepot_internal.write_formula(atoms jsonb)
returns text
language sql stable strict parallel safe
as $$
    select coalesce(
        string_agg(
            concat(rtrim(symbol, ']'), nullif(count, 1), substring(symbol from '\]$')),
            '' order by place
        ),
        ''
    )
    from mzdepot_internal.hill_order(atoms)
$$;

comment on function mzdepot_internal.write_formula is 'Counts by symbol as a formula in Hill order.';
