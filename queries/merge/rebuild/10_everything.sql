insert into pending_change
select record_id, is_current, source, accession
from mzdepot_store.record;

analyze pending_change;

insert into touched
select compound_id from mzdepot_store.identity
union
select compound_id from mzdepot_store.mass_index;
