create type mzdepot_internal.scored_species as (
    matched mzdepot_internal.species_match,
    ionization_score float8,
    adduct_score float8,
    rt_score float8,
    score float8,
    explanation text
);

comment on type mzdepot_internal.scored_species is 'The isomers that share all their scores for one feature.';
