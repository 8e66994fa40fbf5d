create or replace function mzdepot_internal.query_obstacle(
    mz float8[],
    intensity float8[],
    precursor_mz float8,
    mode text,
    rt float8,
    retention_index float8,
    search mzdepot_internal.spectrum_search
)
returns text
language sql immutable parallel safe
as $$
    select coalesce(
        (mzdepot_internal.spectrum_fault(mz, intensity, precursor_mz)).fault,
        case
            when cardinality(mz) = 0 then 'no peaks'
            when precursor_mz is null and (search.kind not in ('open', 'ei') or search.require_precursor_peak)
                then 'no precursor m/z'
            when mode is null and search.is_tolerance_on_mass then 'no mode'
            when rt is null and search.rt_tolerance is not null then 'no retention time'
            when retention_index is null and search.retention_index_tolerance is not null then 'no retention index'
        end
    )
$$;

comment on function mzdepot_internal.query_obstacle is 'What keeps a query from this search, or null.';
