delete from mzdepot_store.synonym where compound_id in (select compound_id from touched);

insert into mzdepot_store.synonym (compound_id, synonym, source, folded, name_key)
select compound_id, synonym, source, mzdepot_internal.fold_name(synonym), mzdepot_internal.name_key(synonym)
from (
    select distinct on (compound_id, stated.synonym collate "C") compound_id, stated.synonym, source
    from touched_record
    cross join unnest(name || synonyms || abbreviation) as stated (synonym)
    where stated.synonym is not null
    order by compound_id, stated.synonym collate "C", mzdepot_internal.source_rank(source), source
) as named;

call mzdepot_internal.refresh_statistics('synonym');

-- Until it is moved into the index proper, every search has to scan what was just inserted.
select
    gin_clean_pending_list('mzdepot_store.synonym_trigram'),
    gin_clean_pending_list('mzdepot_store.synonym_folded_trigram'),
    gin_clean_pending_list('mzdepot_store.compound_formula_trigram'),
    gin_clean_pending_list('mzdepot_store.compound_predicted_formula_trigram');
