-- The hits of an EI search as CEU Mass Mediator gives them: each compound with its best spectrum.
select
    mzdepot_internal.cmm_entity(compound_id)
        || (
            select jsonb_object_agg(key || 'ID', null)
            from unnest(array['agilent', 'pc', 'chebi', 'inHouse', 'aspergillus', 'knapsack', 'npatlas', 'fahfa', 'ohPosition']) as key
        )
        || jsonb_build_object(
            'dbRI', library_retention_index, 'derivatizationMethod', derivative, 'gcColumn', null, 'aspergillusWebName', null,
            'gcmsspectrum', (
                select jsonb_build_array(jsonb_build_object(
                    'spectrum', jsonb_agg(jsonb_build_object('mzValue', peak.mz, 'intensity', peak.intensity)),
                    'spectrumId', best.spectrum_id
                ))
                from mzdepot.spectrum, unnest(spectrum.mz, spectrum.intensity) as peak (mz, intensity)
                where spectrum.spectrum_id = best.spectrum_id
            )
        ) as "gcmsCompound",
    score as "gcmsCosineScore",
    %(retention_index)s::float8 as "experimentalRI",
    abs(retention_index_error) as "deltaRI"
from (
    select distinct on (compound_id) *
    from ({found}) as hit
    where rank is not null and (derivative ~* %(derivative_pattern)s) is not false
    order by compound_id, rank
) as best
order by rank
limit 50
