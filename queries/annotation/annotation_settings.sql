create or replace function mzdepot_internal.annotation_settings(function regproc, given jsonb)
returns table (name text, value text)
language sql stable
as $$
    with setting as (
        select
            argument.number,
            argument.name,
            coalesce(
                given ->> argument.name,
                nullif(
                    btrim(split_part(pg_get_function_arg_default(function, argument.number::integer), '::', 1), ''''),
                    'NULL'
                )
            ) as value
        from pg_proc
        cross join unnest(pg_proc.proargnames[:pg_proc.pronargs]) with ordinality as argument (name, number)
        -- by_species chooses among the rows, and is no setting of the search.
        where pg_proc.oid = function and argument.name <> 'by_species'
    ),

    -- The window and the adducts have defaults that depend on other arguments.
    search as (
        select made.*
        from (select jsonb_object_agg(name, value) from setting) as chosen (value)
        cross join mzdepot_internal.make_mass_search(
            value ->> 'mode',
            (value ->> 'tolerance_ppm')::float8,
            (value ->> 'tolerance_mda')::float8,
            mzdepot_internal.adducts_to_search((value ->> 'adducts')::text[], value ->> 'mode', value ->> 'modifier'),
            value ->> 'mass_type',
            value ->> 'tolerance_on'
        ) as made
    )

    select
        setting.name,
        case setting.name
            when 'tolerance_ppm' then (search.tolerance_fraction * 1e6)::real::text
            when 'adducts' then array_to_string(
                array(select adduct from unnest(search.adducts) with ordinality as tried (adduct, number)
                    group by adduct order by min(number)),
                ', '
            )
            else setting.value
        end
    from setting
    cross join search
    where setting.value is not null or setting.name in ('tolerance_ppm', 'adducts')
    order by setting.number
$$;

comment on function mzdepot_internal.annotation_settings is
    'The arguments that a mass search runs with: the given ones, as text by name, and the defaults.';
