delete from mzdepot_store.synonym where compound_id in (select compound_id from touched);

insert into mzdepot_store.synonym (compound_id, synonym, source, folded, name_key)
select distinct on (compound_id, stated.synonym collate "C")
    compound_id, stated.synonym, source, mzdepot_internal.fold_name(stated.synonym), mzdepot_internal.name_key(stated.synonym)
from touched_record
cross join unnest(name || synonyms || abbreviation) as stated (synonym)
where stated.synonym is not null
order by compound_id, stated.synonym collate "C", mzdepot_internal.source_rank(source), source;

call mzdepot_internal.refresh_statistics('synonym');

-- Until it is moved into the index proper, every search has to scan what was just inserted.
select
    gin_clean_pending_list('mzdepot_store.synonym_trigram'),
    gin_clean_pending_list('mzdepot_store.synonym_folded_trigram'),
    gin_clean_pending_list('mzdepot_store.compound_formula_trigram'),
    gin_clean_pending_list('mzdepot_store.compound_predicted_formula_trigram');
