create or replace function mzdepot_internal.describe_spectrum(spectrum_id bigint)
returns table (
    source text,
    accession text,
    precursor_mz float8,
    mode text,
    adduct text,
    collision_energy text,
    is_predicted boolean,
    derivative text,
    retention_index float8
)
language sql stable parallel safe rows 1
as $$
    select
        record.source, record.accession, indexed.precursor_mz, stored.polarity, stored.adduct,
        stored.collision_energy, stored.is_predicted, stored.derivative, stored.retention_index
    from mzdepot_store.spectrum as stored
    join mzdepot_store.record using (record_id)
    left join mzdepot_store.spectrum_index as indexed using (spectrum_id)
    where stored.spectrum_id = describe_spectrum.spectrum_id
    -- Keeps it a look-up for each hit, however many the planner expects.
    offset 0
$$;

comment on function mzdepot_internal.describe_spectrum is 'What the searches report of a library spectrum.';
