analyze touched;

create temp view touched_record as
select record.*
from touched
join mzdepot_store.record using (compound_id)
where record.is_current;
