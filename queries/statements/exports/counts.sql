-- How much export_selection has chosen.
select
    count(*) as compounds,
    count(*) filter (where spectrum_ids <> '{}') as compounds_with_spectra,
    coalesce(sum(cardinality(spectrum_ids)), 0) as spectra,
    coalesce(sum(cardinality(ion_ids)), 0) as ions
from ({found}) as chosen
