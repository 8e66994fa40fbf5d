create type mzdepot_internal.rule_scores as (
    ionization_score float8,
    adduct_score float8,
    rt_score float8,
    score float8,
    adduct_explanation text
);

create or replace function mzdepot_internal.score_species(
    species mzdepot_internal.species_match,
    scoring mzdepot_internal.scoring
)
returns setof mzdepot_internal.rule_scores
language sql immutable parallel safe
as $$
    select
        ionization.score,
        relation.score,
        mzdepot_internal.rounded(species.rt_score, 6),
        case when coalesce(ionization.score, relation.score, species.rt_score) is not null then
            mzdepot_internal.rounded(mzdepot.final_score(
                ionization.score, relation.score, species.rt_score, species.compared_count, species.max_compared_count,
                scoring.ionization_weight, scoring.adduct_weight, scoring.rt_weight
            ), 6)
        end,
        relation.explanation
    from (
        select case
            when species.is_possible
                then mzdepot_internal.score_ionization(scoring.ionization_rules, species.lipid_class, species.adduct)
            else 0
        end
    ) as ionization (score)
    cross join mzdepot_internal.score_adduct(
        scoring, species.partners, species.rt is not null, species.adduct, species.search_mass, species.lipid_class
    ) as relation
$$;

comment on type mzdepot_internal.rule_scores is 'The three scores of CEU Mass Mediator''s rules, and their mean.';
comment on function mzdepot_internal.score_species is 'Applies the rules to one species of a feature.';
