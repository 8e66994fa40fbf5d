create or replace function mzdepot_internal.hill_order(atoms jsonb)
returns table (symbol text, count bigint, place bigint)
language sql stable strict parallel safe
rows 5
as $$
    with present as (
        select isotope.*, atom.count::bigint, bool_or(isotope.element = 'C') over () as has_carbon
        from jsonb_each_text(atoms) as atom (symbol, count)
        join mzdepot_store.isotope using (symbol)
    )
    select
        symbol,
        count,
        row_number() over (
            order by
                case when has_carbon then array_position(array['C', 'H'], element) end nulls last,
                element collate "C",
                mass_number nulls first
        )
    from present
$$;

comment on function mzdepot_internal.hill_order is
    'Counts by symbol, numbered in Hill order. Isotope labels follow their element.';
