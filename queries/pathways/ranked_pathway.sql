create type mzdepot.ranked_pathway as (
    rank bigint,
    pathway_id text,
    name text,
    specificity float8,
    max_specificity float8,
    percentage float8,
    p_value float8,
    fdr float8,
    found_count bigint,
    member_count bigint,
    input_count bigint,
    background_member_count bigint,
    background_count bigint,
    tested_count bigint,
    found_compound_ids bigint[],
    found_names text[],
    found_accessions text[],
    not_found_compound_ids bigint[],
    not_found_accessions text[]
);

comment on type mzdepot.ranked_pathway is 'A row of rank_pathways: a pathway that holds some of the compounds.';
comment on column mzdepot.ranked_pathway.rank is 'From 1. Ties share a rank.';
comment on column mzdepot.ranked_pathway.pathway_id is 'As in pathway.';
comment on column mzdepot.ranked_pathway.name is 'As in pathway.';
comment on column mzdepot.ranked_pathway.specificity is 'The least 1 / (pathways of a found compound).';
comment on column mzdepot.ranked_pathway.max_specificity is 'The greatest 1 / (pathways of a found compound).';
comment on column mzdepot.ranked_pathway.percentage is 'The found members, from 0 to 100.';
comment on column mzdepot.ranked_pathway.p_value is 'The hypergeometric chance of finding at least as many.';
comment on column mzdepot.ranked_pathway.fdr is 'p_value after the correction of Benjamini and Hochberg.';
comment on column mzdepot.ranked_pathway.found_count is 'The members that were found.';
comment on column mzdepot.ranked_pathway.member_count is 'All its members.';
comment on column mzdepot.ranked_pathway.input_count is 'The given compounds that are in any pathway.';
comment on column mzdepot.ranked_pathway.background_member_count is 'Its members in the background.';
comment on column mzdepot.ranked_pathway.background_count is 'The size of the background.';
comment on column mzdepot.ranked_pathway.tested_count is 'The pathways with a member in the background.';
comment on column mzdepot.ranked_pathway.found_compound_ids is 'The compounds that were found.';
comment on column mzdepot.ranked_pathway.found_names is 'Their names, in the same order.';
comment on column mzdepot.ranked_pathway.found_accessions is 'The source''s records that they stand for.';
comment on column mzdepot.ranked_pathway.not_found_compound_ids is 'The compounds of the other members.';
comment on column mzdepot.ranked_pathway.not_found_accessions is 'Their records, in the same order.';
