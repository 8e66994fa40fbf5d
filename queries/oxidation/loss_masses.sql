create or replace function mzdepot_internal.loss_masses(
    precursor_mz float8, losses text[], out losses_da float8[], out fragments_mz float8[]
)
language sql stable parallel safe
as $$
    select
        coalesce(array_agg(mass order by position), '{}'),
        coalesce(array_agg(precursor_mz - mass order by position), '{}')
    from unnest(losses) with ordinality as loss (formula, position), mzdepot.formula_mass(formula) as mass
$$;

comment on function mzdepot_internal.loss_masses is 'The masses of neutral losses, and the fragments that they leave.';
