create or replace view mzdepot_internal.best_answer as
select
    study, version, is_latest, feature, compound_id, adduct, probability, decision,
    mzdepot_internal.answer_name(name, species, lipid_name, evidence_level, decision) as answer,
    mzdepot_internal.answer_key(mzdepot_internal.lipid_species_of(species), inchikey, compound_id) as answer_key
from mzdepot.study_result_candidate
where rank = 1 and decision is distinct from 'rejected';

comment on view mzdepot_internal.best_answer is 'The first candidate of each feature in each result, unless all are rejected.';
