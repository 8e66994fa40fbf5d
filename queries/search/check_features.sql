create or replace function mzdepot_internal.check_features(
    mz float8[],
    list_names text[] default null,
    lengths integer[] default null,
    argument text default 'mz'
)
returns void
language plpgsql immutable parallel safe
as $$
declare
    bad record;
begin
    if array_ndims(mz) > 1 or cardinality(mz) <> any(lengths) then
        select coalesce(min(name), argument) into argument
        from unnest(list_names, lengths) as list (name, length)
        where length <> cardinality(mz) and (array_ndims(mz) > 1) is not true;
        raise invalid_parameter_value using column = argument, message = format(
            'There are %s masses, and every other list needs one value for each', cardinality(mz)
        );
    end if;
    if 0 >= any(mz) or 1e6 < any(mz) then
        select * into bad from unnest(mz) with ordinality as given (value, feature) where value <= 0 or value > 1e6;
        raise invalid_parameter_value using column = argument, message = format(
            'Mass number %s is %s, but must lie above 0 and below 1,000,000', bad.feature, bad.value
        );
    end if;
end
$$;

comment on function mzdepot_internal.check_features is
    'Refuses impossible masses, and parallel lists of another length. A null mass only finds nothing.';
