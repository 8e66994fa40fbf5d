create or replace function mzdepot.score_elution_order(
    feature integer[],
    rt float8[],
    lipid_type text[],
    carbons integer[],
    double_bonds integer[]
)
returns setof mzdepot.elution_score
language sql stable parallel safe
set jit = off
set enable_nestloop = off
as $$
    with rule as (
        select more_of, case elutes when 'later' then 1 else -1 end as side from mzdepot.elution_rule
    ),

    lipid as (
        select distinct feature, rt, lipid_type collate "C", carbons, double_bonds
        from unnest(feature, rt, lipid_type, carbons, double_bonds)
            as given (feature, rt, lipid_type, carbons, double_bonds)
        where mzdepot_internal.if_measured(rt) is not null and lipid_type <> '' and carbons > 0
    ),

    species as (
        select row_number() over () as species_id, *
        from (select distinct lipid_type, carbons, double_bonds from lipid) as seen
    ),

    -- 1 where the other lipid should elute after the species, and -1 where before it.
    comparison as (
        select
            species.species_id,
            other.feature,
            other.rt,
            (other.carbons, other.double_bonds) = (species.carbons, species.double_bonds) as is_same,
            case
                when other.carbons <> species.carbons
                    then sign(other.carbons - species.carbons) * (select side from rule where more_of = 'carbons')
                else sign(other.double_bonds - species.double_bonds)
                    * (select side from rule where more_of = 'double_bonds')
            end as side
        from species
        join lipid as other using (lipid_type)
        where other.carbons = species.carbons or other.double_bonds = species.double_bonds
    ),

    -- A feature has one vote on a species, shared among its comparisons.
    vote as (
        select
            species_id,
            feature,
            rt,
            bool_or(is_same) as is_species,
            coalesce(bool_or(side <> 0), false)::integer as vote_count,
            coalesce(avg((side < 0)::integer::float8) filter (where side <> 0), 0) as earlier_share,
            coalesce(avg((side > 0)::integer::float8) filter (where side <> 0), 0) as later_share
        from comparison
        group by species_id, rt, feature
    ),

    -- Running sums along the RT count the votes for all the features of a species in one pass.
    tally as (
        select
            species_id,
            feature,
            is_species,
            sum(vote_count) over whole - vote_count as compared_count,
            sum(earlier_share) over so_far - sum(earlier_share) over same_rt
                + sum(later_share) over whole - sum(later_share) over so_far as agreeing_count
        from vote
        window
            whole as (partition by species_id order by rt range between unbounded preceding and unbounded following),
            so_far as (partition by species_id order by rt),
            same_rt as (partition by species_id order by rt range between current row and current row)
    )

    select
        tally.feature, species.lipid_type, species.carbons, species.double_bonds,
        greatest(0.1, round(2e9 * tally.agreeing_count / tally.compared_count) / 1e9),
        tally.compared_count,
        round(1e9 * tally.agreeing_count) / 1e9 + 0
    from tally
    join species using (species_id)
    where tally.is_species and tally.compared_count > 0
$$;

comment on function mzdepot.score_elution_order is
    'Scores lipid annotations, given as parallel lists, from 0.1 to 2 by the share of other features that elute in the expected order. An annotation with nothing to compare gets no row.';
