create or replace function mzdepot_internal.rank_species(scored mzdepot_internal.scored_species[])
returns table (rank bigint, compound_id bigint, evidence_level text, species_number bigint)
language sql immutable parallel safe
-- Any setting keeps it from being inlined, which would cost the calls of annotate that do not need it.
set jit = off
as $$
    with best as (
        -- A compound of no known species is one of its own.
        select distinct on (species.adduct, coalesce(species.species, ranked.compound_id::text)) ranked.*
        from mzdepot_internal.rank_candidates(scored) as ranked
        join unnest(scored) with ordinality as species on species.ordinality = ranked.species_number
        order by species.adduct, coalesce(species.species, ranked.compound_id::text), ranked.rank
    )
    select row_number() over (order by rank), compound_id, evidence_level, species_number
    from best
$$;

comment on function mzdepot_internal.rank_species is
    'The best of rank_candidates for each adduct and species, ranked anew.';
