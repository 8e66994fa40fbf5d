-- Candidates with what a workbook or an mzTab-M file says of their compounds. The pathways are KEGG's.
select candidate.*, details.*
from ({found}) as candidate
left join lateral mzdepot_internal.compound_details(candidate.compound_id) as details on true
