create or replace function mzdepot_internal.refuse_query(obstacle text)
returns boolean
language plpgsql stable parallel safe
as $$
begin
    raise invalid_parameter_value using
        message = format('The spectrum has %s, so this search cannot be run', obstacle),
        hint = case
            when obstacle = 'no precursor m/z' then 'Give precursor_mz, or choose the open search.'
            else 'A batch search passes over such spectra.'
        end;
end
$$;

comment on function mzdepot_internal.refuse_query is 'Raises the error for a single query that cannot be searched.';
