create or replace function mzdepot_internal.write_adduct(molecules int, atoms jsonb, charge int)
returns text
language sql stable strict parallel safe
as $$
    with lost as (
        select
            case
                when array_agg(key order by key) = array['H', 'O'] then -(atoms ->> 'O')::bigint
                else 0
            end as waters
        from jsonb_each_text(atoms)
        where value::bigint < 0
    ),
    term as (
        select
            atom.value::bigint > 0 as is_gain,
            case
                when count(*) = 1 then concat(nullif(max(abs(atom.value::bigint)), 1), max(atom.key))
                else mzdepot_internal.write_formula(jsonb_object_agg(atom.key, abs(atom.value::bigint)))
            end as written
        from lost
        cross join jsonb_each_text(mzdepot_internal.combine_atoms(atoms, '{"H": 2, "O": 1}', lost.waters)) as atom
        group by is_gain
    )
    select concat(
        '[', nullif(molecules, 1), 'M',
        (select '+' || written from term where is_gain),
        (select '-' || written from term where not is_gain),
        (select concat('-', nullif(waters, 1), 'H2O') from lost where waters > 0),
        ']', nullif(abs(charge), 1), case when charge > 0 then '+' else '-' end
    )
$$;

comment on function mzdepot_internal.write_adduct is
    'The name of an ion by its net gain and loss alone, with lost water shown as such.';
