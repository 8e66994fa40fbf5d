create or replace function mzdepot_internal.follow_parents(
    features mzdepot_internal.feature_evidence[],
    links mzdepot_internal.ion_link[],
    mz_offset float8,
    weights mzdepot_internal.weights,
    candidates mzdepot_internal.weighed_candidate[]
)
returns table (
    input_row integer,
    role text,
    parent_feature integer,
    relation text,
    inherited mzdepot_internal.weighed_candidate[],
    log_odds_of_none float8
)
language sql stable
set jit = off
set enable_nestloop = off
as $$
    with recursive child as materialized (
        select (link).*, odds, share, parent_odds, own.mz + mz_offset as mz, parent.feature, parent.feature_id
        from mzdepot_internal.choose_parents(links, weights, candidates)
        join unnest(features) as own on own.input_row = (link).input_row
        join unnest(features) as parent on parent.input_row = (link).parent_row
    ),
    -- Answers pass down a chain, as from [M+H]+ to its dimer and on to that one's 13C peak.
    -- chance is that of the candidate, given that the link is real.
    heir (input_row, matched, chance, share) as (
        select
            child.input_row,
            mzdepot_internal.as_related_ion(candidate.matched, child.adduct, scale, mz_shift, mz),
            candidate.odds / parent_odds,
            share
        from child
        join unnest(candidates) as candidate on candidate.input_row = child.parent_row
        where coalesce((candidate.matched).adduct = parent_adduct, parent_adduct is null)
            and child.parent_row not in (select input_row from child)
            and candidate.odds / parent_odds >= 0.01
        union all
        select
            child.input_row,
            mzdepot_internal.as_related_ion(heir.matched, child.adduct, scale, mz_shift, mz),
            heir.chance * heir.share,
            child.share
        from heir
        join child on child.parent_row = heir.input_row
        where coalesce((heir.matched).adduct = parent_adduct, parent_adduct is null) and heir.chance * heir.share >= 0.01
    )
    select
        input_row, role, feature, format('the %s of feature %s', label, coalesce(feature_id, feature::text)),
        array_agg(
            row(
                input_row, ln(odds * chance / (matched).renown_odds), odds * chance,
                null, null, null, null, null, null, null, null, null, matched
            )::mzdepot_internal.weighed_candidate
        ) filter (where chance is not null),
        -- Where the parent is none of its candidates, neither is the child.
        ln(1 + odds * greatest(1 - coalesce(sum(chance), 0), 0))
    from child
    left join heir using (input_row)
    group by input_row, role, feature, label, feature_id, odds
$$;

comment on function mzdepot_internal.follow_parents is
    'The features that are another one''s isotope, adduct, multimer or fragment, each with the answers that it inherits.';
