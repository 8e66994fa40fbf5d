create or replace function mzdepot_internal.rank_species(scored mzdepot_internal.scored_species[])
returns table (rank bigint, compound_id bigint, species_number bigint)
language sql immutable parallel safe
-- Any setting keeps it from being inlined, which would cost the calls of annotate that do not need it.
set jit = off
as $$
    with best as (
        -- A compound of no known species is one of its own.
        select distinct on ((matched).adduct, coalesce((matched).species, ranked.compound_id::text)) ranked.*
        from mzdepot_internal.rank_candidates(scored) as ranked
        join unnest(scored) with ordinality as species on species.ordinality = ranked.species_number
        order by (matched).adduct, coalesce((matched).species, ranked.compound_id::text), ranked.rank
    )
    select row_number() over (order by rank), compound_id, species_number
    from best
$$;

comment on function mzdepot_internal.rank_species is
    'The best of rank_candidates for each adduct and species, ranked anew.';
