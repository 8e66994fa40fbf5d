create or replace function mzdepot_internal.annotate_features(
    features mzdepot_internal.feature_table,
    search mzdepot_internal.mass_search,
    may_add_adducts boolean,
    filter mzdepot_internal.compound_filter,
    scoring mzdepot_internal.scoring,
    standard_search mzdepot_internal.standard_search,
    spectra mzdepot_internal.feature_spectra,
    ranking mzdepot_internal.ranking,
    ccs_search mzdepot_internal.ccs_search
)
returns setof mzdepot.candidate
language sql stable
as $$
    with gathered as materialized (
        select array(
            select found
            from mzdepot_internal.gather_evidence(
                features, search, may_add_adducts, filter, scoring, standard_search, spectra, ccs_search
            ) as found
        ) as evidence
    )
    select *
    from mzdepot_internal.list_by_evidence(
        (select evidence from gathered),
        array(select link from mzdepot_internal.link_features(features, search, scoring.rt_window) as link),
        search, filter, scoring, ranking
    )
    where ranking.is_by_evidence
    union all
    select *
    from mzdepot_internal.list_by_rules((select evidence from gathered), search, filter, scoring, ranking)
    where not ranking.is_by_evidence
$$;

comment on function mzdepot_internal.annotate_features is
    'The steps of annotate: gather what is known of each feature, link the features, and list their candidates.';
