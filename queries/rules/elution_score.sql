create type mzdepot.elution_score as (
    feature integer,
    lipid_type text,
    carbons integer,
    double_bonds integer,
    rt_score float8,
    compared_count integer,
    agreeing_count float8
);

comment on type mzdepot.elution_score is 'A row of score_elution_order: how well one lipid annotation fits the order of elution.';
comment on column mzdepot.elution_score.feature is 'As given.';
comment on column mzdepot.elution_score.lipid_type is 'As given.';
comment on column mzdepot.elution_score.carbons is 'As given.';
comment on column mzdepot.elution_score.double_bonds is 'As given.';
comment on column mzdepot.elution_score.rt_score is 'From 0.1 to 2.';
comment on column mzdepot.elution_score.compared_count is 'How many other features could be compared.';
comment on column mzdepot.elution_score.agreeing_count is 'How many of them elute in order. Each counts with its share of agreeing comparisons.';
