create type mzdepot_internal.lipid_fragment as (
    chain text,
    -- m/z = lipid_factor * the lipid's mass + chain_factor * the chain's CH2 and double bonds + shift.
    lipid_factor integer,
    chain_factor integer,
    shift float8,
    proves text,
    meaning text
);

create type mzdepot_internal.lipid_plan as (
    lipid_class text,
    link text,
    oxygens text,
    formula text,
    mass float8,
    chains text[],
    min_carbons integer,
    max_carbons integer,
    adduct text,
    polarity integer,
    mz_shift float8,
    weight float8,
    min_share float8,
    fragments mzdepot_internal.lipid_fragment[]
);

create or replace function mzdepot_internal.lipid_plans()
returns mzdepot_internal.lipid_plan[]
language plpgsql stable parallel safe
set jit = off
as $$
begin
    return array(
        with form as materialized (select *, mzdepot.formula_mass(formula) as mass from mzdepot.lipid_form),

        rule as materialized (select * from mzdepot.lipid_fragment_rule),

        precursor as materialized (
            select spelling, parsed.*
            from (select distinct adduct as spelling from rule) as used
            cross join mzdepot.parse_adduct(spelling) as parsed
        ),

        changed as materialized (
            select change, sum((left(term, 1) || '1')::integer * mzdepot.formula_mass(substr(term, 2))) as change_mass
            from (select distinct change from rule) as used
            cross join string_to_table(change, ' ') as term
            group by change
        ),

        kind as materialized (
            select kind as chain, mzdepot.formula_mass(formula) as chain_mass from mzdepot_internal.lipid_chain_kind
        )

        select row(
            lipid_class, link, oxygens, formula, mass, chains, min_carbons, max_carbons, precursor.adduct, charge, mz_shift,
            form.weight * tried.weight, min_share,
            array_agg(row(
                chain, (part in ('lipid', 'rest'))::integer, chain_factor,
                change_mass + coalesce(chain_factor * chain_mass, 0) - charge * mzdepot_internal.electron_mass(),
                proves, meaning
            )::mzdepot_internal.lipid_fragment)
        )::mzdepot_internal.lipid_plan
        from form
        join mzdepot.lipid_precursor_rule as tried using (family)
        join rule using (family, adduct)
        join precursor on spelling = rule.adduct
        join changed using (change)
        left join kind using (chain)
        cross join lateral (select case part when 'chain' then 1 when 'rest' then -1 else 0 end) as signed (chain_factor)
        -- What is left of a lipid without its only chain is the same for every chain.
        where chain is null or chain = any(chains) and (part = 'chain' or cardinality(chains) > 1)
        group by
            lipid_class, link, oxygens, formula, mass, chains, min_carbons, max_carbons, precursor.adduct, charge, mz_shift,
            form.weight, tried.weight, min_share
    );
end
$$;

comment on type mzdepot_internal.lipid_fragment is 'A row of lipid_fragment_rule as arithmetic.';
comment on type mzdepot_internal.lipid_plan is 'A lipid form as one precursor ion, with the fragments that it may give.';
comment on function mzdepot_internal.lipid_plans is 'Turns the rules into masses, once for a batch.';
