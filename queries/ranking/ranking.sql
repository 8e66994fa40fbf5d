create type mzdepot_internal.ranking as (
    is_by_evidence boolean,
    weights mzdepot_internal.weights,
    -- Grades by lipid class and adduct, for this mode and modifier. Every common class is a key.
    class_ions jsonb,
    -- As HMDB names the biospecimen.
    matrix text,
    top integer,
    by_species boolean,
    include_terms boolean
);

create or replace function mzdepot_internal.make_ranking(
    rank_by text,
    mode text,
    given_modifier text,
    matrix text,
    top integer,
    by_species boolean,
    include_terms boolean
)
returns mzdepot_internal.ranking
language sql stable
as $$
    with spelling as materialized (
        select adduct as spelling, mzdepot_internal.adduct_of_mode(adduct, mode) as name
        from (select distinct adduct from mzdepot.class_ion) as used
    ),
    graded as (
        select distinct on (lipid_class, name) lipid_class, name, grade
        from mzdepot.class_ion
        join spelling on spelling = adduct
        where modifier in ('*', (select mzdepot_internal.read_modifier(given_modifier)))
        order by lipid_class, name, modifier = '*'
    ),
    by_class as (
        -- A neutral mass says nothing against a class.
        select lipid_class, '{"M": "usual"}' || coalesce(jsonb_object_agg(name, grade) filter (where name is not null), '{}')
        from graded
        group by lipid_class
    )
    select
        mzdepot_internal.choice('rank_by', coalesce(rank_by, 'evidence'), '{evidence,rules}') = 'evidence',
        jsonb_populate_record(
            null::mzdepot_internal.weights, (select jsonb_object_agg(term, weight) from mzdepot.evidence_weight)
        ),
        (select jsonb_object_agg(lipid_class, grades) from by_class as graded (lipid_class, grades)),
        case when matrix is not null then mzdepot_internal.biospecimen_tag(matrix, 'matrix') end,
        mzdepot_internal.check_top(top),
        coalesce(by_species, false),
        coalesce(include_terms, false)
$$;

comment on type mzdepot_internal.ranking is 'How candidates are ordered, and which of them are listed.';
comment on function mzdepot_internal.make_ranking is 'Checks the settings, and reads the weights and rules that apply.';
