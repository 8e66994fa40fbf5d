-- The rows of search_spectrum_batch as CEU Mass Mediator gives them.
select
    case when hit.is_predicted then 'Predicted' else 'Experimental' end as spectral_display_tools,
    identifier, hmdb_compound, hmdb_uri, compound.name, compound.formula, compound.mass, hit.score
from ({found}) as hit
cross join mzdepot_internal.cmm_compound(hit.compound_id) as compound
order by hit.rank
