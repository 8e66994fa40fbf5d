create or replace function mzdepot_internal.refuse_query(
    obstacle text, mz float8[], intensity float8[], precursor_mz float8
)
returns boolean
language plpgsql stable parallel safe
as $$
begin
    raise invalid_parameter_value using
        column = case obstacle
            when 'no peaks' then 'mz'
            when 'no precursor m/z' then 'precursor_mz'
            when 'no mode' then 'mode'
            when 'no retention time' then 'rt'
            when 'no retention index' then 'retention_index'
            else (mzdepot_internal.spectrum_fault(mz, intensity, precursor_mz)).part
        end,
        message = format('The spectrum has %s, so this search cannot be run', obstacle),
        hint = case
            when obstacle = 'no precursor m/z' then 'Give precursor_mz, or choose the open search.'
            else 'A batch search passes over such spectra.'
        end;
end
$$;

comment on function mzdepot_internal.refuse_query is 'Raises the error for a single query that cannot be searched.';
