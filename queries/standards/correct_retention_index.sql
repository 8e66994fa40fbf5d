create or replace function mzdepot.correct_retention_index(
    retention_index float8, measured_index float8[], reference_index float8[]
)
returns float8
language plpgsql immutable parallel safe
as $$
declare
    measured constant float8[] := array(
        select value from unnest(measured_index) as value where mzdepot_internal.is_finite(value) order by value
    );
    reference constant float8[] := array(
        select value from unnest(reference_index) as value where mzdepot_internal.is_finite(value) order by value
    );
begin
    if cardinality(measured) <> 2 or cardinality(reference) <> 2 or measured[1] = measured[2] then
        raise invalid_parameter_value using
            column = case when cardinality(reference) <> 2 then 'reference_index' else 'measured_index' end,
            message = 'A correction needs the measured and the reference index of two different compounds';
    end if;
    return reference[1]
        + (reference[2] - reference[1]) * (retention_index - measured[1]) / (measured[2] - measured[1]);
end
$$;

comment on function mzdepot.correct_retention_index is
    'Moves an index along the straight line that takes two compounds'' measured indices to their reference indices. It extrapolates.';
