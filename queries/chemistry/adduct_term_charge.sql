create or replace function mzdepot_internal.adduct_term_charge(atoms jsonb)
returns int
language sql stable strict parallel safe
as $$
    with carrier (formula, charge) as (
        select unnest(array['H', '[2H]', 'H3O', 'H4N', 'Li', 'Na', 'K', 'Rb', 'Cs', 'Ag']), 1
        union all
        select unnest(array['Mg', 'Ca', 'Sr', 'Ba', 'Zn']), 2
        union all
        select unnest(array['F', 'Cl', '[37Cl]', 'Br', '[81Br]', 'I']), -1
        union all
        select unnest(array['HO', 'NO3', 'HO4S', 'CHO2', 'CHO3', 'C2H3O2', 'C2F3O2']), -1
    ),
    term as (
        select
            mzdepot_internal.write_formula(atoms) as formula,
            count(*) as symbol_count,
            min(atom.symbol) as symbol,
            sum(atom.count::int) as atom_count,
            sum(atom.count::int) filter (
                where isotope.element in ('H', 'B', 'N', 'P', 'F', 'Cl', 'Br', 'I', 'Li', 'Na', 'K', 'Rb', 'Cs', 'Ag')
            ) as odd_valence_count
        from jsonb_each_text(atoms) as atom (symbol, count)
        join mzdepot_store.isotope using (symbol)
    )
    select case
        when whole.charge is not null then whole.charge
        -- Na2 is two sodium ions, but H2 may be two protons or a neutral molecule.
        when term.symbol_count = 1 then (term.atom_count * repeated.charge)::int
        when coalesce(term.odd_valence_count, 0) % 2 = 0 then 0
    end
    from term
    left join carrier as whole on whole.formula = term.formula
    left join carrier as repeated on repeated.formula = nullif(term.symbol, 'H')
$$;

comment on function mzdepot_internal.adduct_term_charge is
    'The charge of one term of an adduct: that of a usual ion, 0 for a closed-shell molecule, otherwise null.';
