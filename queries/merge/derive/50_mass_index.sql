delete from mzdepot_store.mass_index where compound_id in (select compound_id from touched);

-- In order of mass, so that the isomers of one formula share their pages.
insert into mzdepot_store.mass_index
select *
from mzdepot_internal.searchable_compound
where compound_id in (select compound_id from touched)
order by is_predicted, search_mass;

call mzdepot_internal.refresh_statistics('mass_index');
