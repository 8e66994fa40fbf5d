create or replace view mzdepot.isotope_substitution as
-- A molecule of mass M is taken to have at most base_atoms + M / da_per_atom atoms of an element.
with heavy (symbol, max_heavy_atoms, base_atoms, da_per_atom, pairing_order) as (
    values
        ('[13C]', 6, 0, 12.5, 1),
        ('[2H]', 1, 2, 6, 4),
        ('[15N]', 2, 4, 70, 4),
        ('[17O]', 1, 3, 28, 4),
        ('[18O]', 2, 3, 28, 4),
        ('[33S]', 1, 2, 300, 4),
        ('[34S]', 2, 2, 300, 4),
        ('[37Cl]', 4, 3, 150, 2),
        ('[81Br]', 3, 2, 250, 3),
        ('[41K]', 1, 1, null, 4)
),

isotope as (
    select
        heavy.*,
        rare.mass - common.mass as mass_step,
        rare.abundance / common.abundance as odds
    from heavy
    join mzdepot_store.isotope as rare using (symbol)
    cross join lateral (
        select mass, abundance
        from mzdepot_store.isotope
        where element = rare.element and abundance > 0
        order by abundance desc
        limit 1
    ) as common
),

-- Of n atoms, k are heavy with an intensity of (n choose k) * odds^k, relative to none being heavy.
-- At the least, a molecule has those k atoms, and a tenth of its mass is carbon.
part as materialized (
    select
        mass,
        pairing_order,
        symbol || atoms as name,
        symbol || nullif(atoms - 1, 0) as requires,
        atoms * mass_step as mass_difference,
        mzdepot_internal.binomial(greatest(atoms, case when symbol = '[13C]' then mass / 120.0 end), atoms)
            * odds ^ atoms as lowest,
        mzdepot_internal.binomial(base_atoms + coalesce(mass / da_per_atom, 0), atoms) * odds ^ atoms as highest
    from isotope
    cross join generate_series(1, max_heavy_atoms) as atoms
    cross join generate_series(0, 3000, 100) as mass
),

-- One heavy isotope, or two if one of them is common: that of carbon, chlorine or bromine.
combined as (
    select mass, name, requires, mass_difference, lowest, highest from part
    union all
    select
        mass,
        main.name || other.name,
        -- The stronger of the two peaks with one heavy atom fewer.
        case
            when main.pairing_order = 1 then concat(main.requires, other.name)
            else concat(main.name, other.requires)
        end,
        main.mass_difference + other.mass_difference,
        main.lowest * other.lowest, main.highest * other.highest
    from part as main
    join part as other using (mass)
    where main.pairing_order < other.pairing_order
),

-- The bounds are widened for the error of measurement, and joined by straight lines.
segment as (
    select
        name, requires, mass_difference, mass as min_mass, lead(mass) over rising as max_mass,
        0.5 * lowest as lowest, 0.5 * lead(lowest) over rising as next_lowest,
        1.25 * highest as highest, 1.25 * lead(highest) over rising as next_highest
    from combined
    window rising as (partition by name order by mass)
)

select
    name,
    mass_difference,
    min_mass::float8,
    max_mass::float8,
    lowest - lower_slope * min_mass as lower_intercept,
    lower_slope,
    highest - upper_slope * min_mass as upper_intercept,
    upper_slope,
    requires
from segment
cross join lateral (
    select (next_lowest - lowest) / (max_mass - min_mass), (next_highest - highest) / (max_mass - min_mass)
) as slope (lower_slope, upper_slope)
-- Weaker peaks are lost in the noise.
where next_highest >= 0.001;

comment on view mzdepot.isotope_substitution is
    'The default table of isotopologues: which heavier peaks a compound can have, and how intense, from natural abundances and plausible atom counts.';
comment on column mzdepot.isotope_substitution.name is 'The heavy atoms, such as [13C]2[34S]1.';
comment on column mzdepot.isotope_substitution.mass_difference is 'From the monoisotopic peak, in Da.';
comment on column mzdepot.isotope_substitution.min_mass is 'The row holds for masses above this one.';
comment on column mzdepot.isotope_substitution.max_mass is 'The row holds for masses up to this one.';
comment on column mzdepot.isotope_substitution.lower_intercept is 'The lowest intensity, relative to the monoisotopic peak, is lower_intercept + lower_slope * mass.';
comment on column mzdepot.isotope_substitution.lower_slope is 'Per Da.';
comment on column mzdepot.isotope_substitution.upper_intercept is 'The highest relative intensity is upper_intercept + upper_slope * mass.';
comment on column mzdepot.isotope_substitution.upper_slope is 'Per Da.';
comment on column mzdepot.isotope_substitution.requires is 'A lighter substitution that must be found too: there is no [13C]2 without [13C]1. Optional.';
