-- One row a feature, from rows of annotate that have the columns decision and note too.
select
    feature, feature_id, mz, rt, role, decision, note,
    best.compound_id, best.answer, best.adduct, best.error_ppm, best.probability, best.evidence_level, best.formula,
    case when best.compound_id is not null then coalesce(
        split_part(mzdepot_internal.lipid_species_of(species), ' ', 1),
        (select nullif(regexp_replace(coalesce(classes[2], classes[1]), ' \[.*', ''), '') from mzdepot_store.compound where compound_id = best.compound_id),
        'Unclassified'
    ) end as class
from ({found}) as candidate
left join lateral (
    select
        compound_id, adduct, error_ppm, probability, evidence_level, formula,
        mzdepot_internal.answer_name(name, species, lipid_name, evidence_level, decision) as answer
    where decision is distinct from 'rejected'
) as best on true
where coalesce(rank, 1) = 1
order by feature
