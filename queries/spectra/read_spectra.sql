create or replace function mzdepot_internal.read_spectra(spectra jsonb, argument text default 'spectra')
returns table (
    place integer,
    query integer,
    query_id text,
    mz float8[],
    intensity float8[],
    precursor_mz float8,
    mode text,
    rt float8,
    retention_index float8
)
language plpgsql stable parallel safe
as $$
begin
    if jsonb_typeof(spectra) is distinct from 'array' then
        raise invalid_parameter_value using
            column = argument,
            message = 'Give the spectra as a JSON array of objects, each with the lists "mz" and "intensity"';
    end if;
    return query
    select
        given.place::integer, coalesce(given.query, given.place::integer), given.query_id, given.mz, given.intensity,
        given.precursor_mz, given.mode, given.rt, given.retention_index
    from rows from (
        jsonb_to_recordset(spectra) as (
            query integer, query_id text, mz float8[], intensity float8[], precursor_mz float8, mode text, rt float8,
            retention_index float8
        )
    ) with ordinality as given (query, query_id, mz, intensity, precursor_mz, mode, rt, retention_index, place);
end
$$;

comment on function mzdepot_internal.read_spectra is 'The spectra of a batch, numbered from 1 unless they bring a number.';
