create or replace function mzdepot_internal.browse_compounds(
    name_pattern text,
    is_name_exact boolean,
    formula_pattern text,
    is_formula_exact boolean,
    filter mzdepot_internal.compound_filter,
    max_rows integer
)
returns setof mzdepot.browse_hit
language plpgsql stable
set jit = off
-- The trigram indexes help only a planner that sees the patterns.
set plan_cache_mode = force_custom_plan
as $$
#variable_conflict use_column
declare
    name_patterns text[];
    problem text;
    formula_regex text := mzdepot_internal.formula_pattern(formula_pattern, is_formula_exact);
begin
    if name_pattern is null and formula_pattern is null then
        raise invalid_parameter_value using column = 'pattern', message = 'Give a name, a formula or both';
    elsif max_rows < 0 then
        raise invalid_parameter_value using column = 'max_rows', message = 'The number of rows cannot be negative';
    elsif name_pattern is not null and not is_name_exact then
        select * into name_patterns, problem from mzdepot_internal.name_patterns(name_pattern, 'pattern');
        name_patterns := array(select mzdepot_internal.fold_pattern(unnest(name_patterns)));
    end if;

    return query
    with hit as (
        select compound_id, matched_name, is_shorthand::integer as closeness
        from mzdepot_internal.named_compounds(name_pattern)
        where name_pattern is not null

        union all

        -- Most names match alike in every locale. The others have an index of their own.
        select compound_id, synonym, 2
        from mzdepot_store.synonym
        where name_patterns is not null and synonym ~* any(name_patterns)
            and not (octet_length(folded) <> length(folded) or folded <> lower(synonym))

        union all

        select compound_id, synonym, 2
        from mzdepot_store.synonym
        where name_patterns is not null and folded ~* any(name_patterns)
            and (octet_length(folded) <> length(folded) or folded <> lower(synonym))

        union all

        select compound_id, null, 2
        from mzdepot_store.compound
        where name_pattern is null and formula ~ formula_regex and not is_predicted

        union all

        select compound_id, null, 2
        from mzdepot_store.compound
        where name_pattern is null and formula ~ formula_regex and is_predicted and true = any(filter.is_predicted)
    ),

    best_hit as (
        select distinct on (compound_id)
            compound_id, name, matched_name, formula, monoisotopic_mass, inchikey, kind, is_predicted,
            hmdb_id, kegg_id, lipidmaps_id, closeness
        from hit
        join mzdepot_store.compound using (compound_id)
        where not is_withdrawn
            and (name_pattern is null or formula_regex is null or formula ~ formula_regex)
            and mzdepot_internal.passes(filter, source_tags, kind, alphabet, has_deuterium, biospecimens, is_predicted, origins)
        order by compound_id, closeness, matched_name <> name, matched_name collate "C"
    )

    select
        compound_id, name, matched_name, formula, monoisotopic_mass, inchikey, kind, is_predicted,
        hmdb_id, kegg_id, lipidmaps_id, count(*) over (), coalesce(count(*) over () > max_rows, false)
    from best_hit
    order by closeness, monoisotopic_mass, name collate "C", compound_id
    limit max_rows;

    if not found and problem is not null then
        raise invalid_parameter_value using column = 'pattern', message = format(
            'No name contains "%s", and it is no pattern either (%s)', name_pattern, problem
        );
    end if;
end
$$;

comment on function mzdepot_internal.browse_compounds is 'The rows of browse.';
