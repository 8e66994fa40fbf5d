create or replace function mzdepot_internal.chains_mass(carbons integer, double_bonds integer)
returns float8
language sql immutable parallel safe
as $$
    -- CH2 and H2.
    select carbons * 14.01565006446::float8 - double_bonds * 2.01565006446::float8
$$;

create or replace function mzdepot_internal.fit_chains(mass float8, sevens integer)
returns table (carbons integer, double_bonds integer)
language sql immutable parallel safe
as $$
    -- Seven double bonds weigh about as much as one CH2, so a nominal mass has one solution in each seven.
    select (half + double_bonds) / 7, double_bonds
    from (select round(mass * 7 / mzdepot_internal.chains_mass(1, 0))::integer) as nominal (half)
    cross join lateral (select (7 - half % 7) % 7 + 7 * sevens) as solved (double_bonds)
$$;

comment on function mzdepot_internal.chains_mass is 'What carbons and double bonds add to a form or a kind of chain.';
comment on function mzdepot_internal.fit_chains is
    'The carbons and double bonds with about this mass: 0 to 6 double bonds, and 7 more for each of sevens.';
