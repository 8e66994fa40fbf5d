create or replace function mzdepot.browse(
    pattern text default null,
    formula text default null,
    is_exact boolean default false,
    sources text[] default null,
    kinds text[] default null,
    alphabet text default 'all',
    include_deuterium boolean default null,
    biospecimens text[] default null,
    include_predicted boolean default null,
    max_rows integer default 1000,
    is_formula_exact boolean default null,
    origins text[] default null
)
returns setof mzdepot.browse_hit
language sql stable
as $$
    select *
    from mzdepot_internal.browse_compounds(
        nullif(trim(pattern), ''),
        coalesce(is_exact, false),
        nullif(trim(formula), ''),
        coalesce(is_formula_exact, is_exact, false),
        mzdepot_internal.make_compound_filter(
            sources, kinds, alphabet, include_deuterium, biospecimens, include_predicted, origins
        ),
        nullif(max_rows, 0)
    )
$$;

comment on function mzdepot.browse is
    'Compounds by name or synonym, by formula, or by both: a regular expression, or the whole text with is_exact. Exact names come first, then the rest by mass. match_count is the number found, and is_truncated says that max_rows (0 for all) cut them off. The filters are those of search_mz.';
