-- The compounds that export_selection has chosen.
select compound.*
from ({found}) as chosen
join mzdepot_internal.exported_compound as compound using (compound_id)
order by chosen.compound_id
