create or replace function mzdepot.search_oxpc(
    precursor_mz float8,
    fatty_acid_mz float8[],
    chain text default 'long',
    oxidations text[] default null,
    precursor_ppm float8 default null,
    precursor_mda float8 default null,
    fatty_acid_ppm float8 default null,
    fatty_acid_mda float8 default null
)
returns setof mzdepot.oxpc_hit
language plpgsql stable parallel safe rows 2
set jit = off
as $$
#variable_conflict use_column
declare
    acids constant float8[] := array(select mz from unnest(fatty_acid_mz) as mz where mz is not null);
    acid_search constant mzdepot_internal.mass_search := mzdepot_internal.make_mass_search(
        'negative', fatty_acid_ppm, fatty_acid_mda, '{[M-H]-}', 'mz', 'mz', 'fatty_acid'
    );
    filter constant mzdepot_internal.compound_filter :=
        mzdepot_internal.make_compound_filter(null, null, null, null, null, null);
begin
    perform mzdepot_internal.check_features(array[precursor_mz], argument => 'precursor_mz');
    perform mzdepot_internal.check_features(precursor_mz || acids, argument => 'fatty_acid_mz');
    if precursor_mz is null or cardinality(acids) not between 1 and 2 then
        raise invalid_parameter_value using
            column = case when precursor_mz is null then 'precursor_mz' else 'fatty_acid_mz' end,
            message = 'Give the m/z of the precursor, and of one or two fatty acids';
    end if;
    if precursor_mz <= any(acids) then
        raise invalid_parameter_value using column = 'precursor_mz', message = format(
            'The precursor, at m/z %s, must be heavier than its fatty acids', precursor_mz
        );
    end if;

    return query
    with rule as materialized (
        select
            rule.*,
            mzdepot.formula_mass(atoms_added) - coalesce(mzdepot.formula_mass(atoms_removed), 0) as shift,
            mzdepot_internal.make_mass_search(
                'negative', precursor_ppm, precursor_mda, array[spelling], 'mz', 'mz', 'precursor'
            ) as search
        from mzdepot_internal.oxidations_to_try(search_oxpc.chain, oxidations) as rule
        cross join unnest(rule.adducts) as spelling
    ),

    candidate as materialized (
        select rule.*, chains.*, formula, mzdepot.formula_mass(formula) as mass, (search).mz_shifts[1] as mz_shift
        from rule
        -- Of two acids, either may be the oxidised one. A truncated chain gives no ion, so there a lone acid is native.
        join (
            values (acids[2], acids[1], 'long'), (acids[1], acids[2], 'short')
        ) as role (native_mz, oxidized_mz, lone_acid_chain)
            on acids[1] <> acids[2] or role.lone_acid_chain = rule.chain
        cross join mzdepot_internal.explain_chains(
            precursor_mz, search, role.native_mz, role.oxidized_mz, acid_search, shift
        ) as chains
        cross join mzdepot.add_formulas(unoxidized_formula, atoms_added) as enlarged
        cross join coalesce(mzdepot.subtract_formulas(enlarged, atoms_removed), enlarged) as formula
    )

    select
        format('PC(%s/%s[%s])', native_chain, oxidized_chain, oxidation),
        fits,
        (precursor_mz / (mass + mz_shift) - 1) * 1e6,
        oxidation, (search).adducts[1], formula, mass, mass + mz_shift,
        native_chain, native_mz, native_error_ppm, oxidized_chain, oxidized_mz, oxidized_error_ppm,
        positive_mz, positive_losses, positive.losses_da, positive.fragments_mz,
        negative_losses, negative.losses_da, negative.fragments_mz,
        coalesce(oxidized.ids, '{}'), coalesce(oxidized.names, '{}'),
        coalesce(unoxidized.ids, '{}'), coalesce(unoxidized.names, '{}')
    from candidate
    cross join mzdepot_internal.fits_window(precursor_mz, search, mass, mz_shift) as fits
    cross join mzdepot.mass_to_mz(precursor_mz - mz_shift, '[M+H]+') as positive_mz
    cross join mzdepot_internal.loss_masses(positive_mz, positive_losses) as positive
    cross join mzdepot_internal.loss_masses(precursor_mz, negative_losses) as negative
    cross join lateral (
        select array_agg(compound_id order by compound_id) as ids, array_agg(hit.name order by compound_id) as names
        from mzdepot_internal.match_mz(precursor_mz, search, filter) as hit
        where hit.search_formula = candidate.formula and exists (
            select
            from mzdepot_store.synonym
            where synonym.compound_id = hit.compound_id and mzdepot_internal.names_oxidized_pc(
                synonym, native_chain, oxidized_chain, coalesce(name_pattern, '***=' || oxidation)
            )
        )
    ) as oxidized
    cross join lateral (
        select array_agg(compound_id order by compound_id) as ids, array_agg(hit.name order by compound_id) as names
        from mzdepot_internal.match_mz(precursor_mz - shift, search, filter) as hit
        -- Nothing tells how long a truncated chain once was.
        where candidate.chain = 'long' and hit.search_formula = unoxidized_formula and hit.compound_id in (
            select compound_id from mzdepot_internal.named_compounds(format('PC %s_%s', native_chain, oxidized_chain))
        )
    ) as unoxidized
    order by not fits, round(abs(precursor_mz - mass - mz_shift)::numeric, 6), oxidation collate "C";
end
$$;

comment on function mzdepot.search_oxpc is
    'The oxidised phosphatidylcholines that explain a negative precursor and one or two [FA-H]- ions. chain: long, where a lone acid is the oxidised one, or short, where it is the native one. Tolerances are 10 ppm unless given. A row whose fits_precursor is false explains only the acids. The losses confirm the oxidation; the compounds are the warehouse''s with these chains, with and without it.';
