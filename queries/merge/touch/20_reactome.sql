-- Reactome reaches its compounds through ChEBI's keys, so a change to either may move any of its links.
insert into touched
select compound_id
from (
    select compound_id from mzdepot_store.compound_pathway where source >= 'reactome' and source < 'reactomf'
    union
    select compound_id from mzdepot_internal.reactome_member
) as linked
where exists (select from pending_change where source in ('reactome', 'chebi'))
except
select compound_id from touched;
