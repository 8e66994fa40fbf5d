-- The rows of a mass search, with the score columns that annotate has.
select *, null::float8 as ionization_score, null::float8 as adduct_score, null::float8 as rt_score, null::float8 as score
from ({found}) as found
