-- The ions that export_selection has chosen.
select *
from mzdepot.ion
where ion_id in (select unnest(ion_ids) from ({found}) as chosen)
order by compound_id, ion_id
