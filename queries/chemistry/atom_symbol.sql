create or replace function mzdepot_internal.atom_symbol(written_element text, written_number int)
returns text
language sql stable parallel safe
as $$
    select case when stated.mass = commonest.mass then commonest.symbol else stated.symbol end
    from mzdepot_store.isotope as stated
    join mzdepot_store.isotope as commonest on commonest.symbol = stated.element
    where stated.symbol = case
        when written_number is not null then '[' || written_number || written_element || ']'
        when written_element = 'D' then '[2H]'
        when written_element = 'T' then '[3H]'
        else written_element
    end
$$;

comment on function mzdepot_internal.atom_symbol is
    'The one symbol for an atom: [2H] for D, C for carbon 12. Null if there is no such atom.';
