-- The spectra that export_selection has chosen, each with the columns of its compound.
select compound.*, spectrum.*
from ({found}) as chosen
join mzdepot_internal.exported_compound as compound using (compound_id)
cross join unnest(chosen.spectrum_ids) as listed (spectrum_id)
join mzdepot_internal.exported_spectrum as spectrum using (spectrum_id)
where chosen.spectrum_ids <> '{}'
order by chosen.compound_id, listed.spectrum_id
