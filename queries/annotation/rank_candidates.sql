create or replace function mzdepot_internal.rank_candidates(scored mzdepot_internal.scored_species[])
returns table (rank bigint, compound_id bigint, evidence_level text, species_number bigint)
language sql immutable parallel safe
as $$
    select
        row_number() over (
            order by
                species.is_coeluting is true desc,
                species.is_possible desc,
                species.is_spectrum_predicted is false desc,
                -- Isomers have much the same spectra, so a standard that elutes elsewhere outweighs a better match.
                case when not species.is_spectrum_predicted then species.is_coeluting is false end,
                case when not species.is_spectrum_predicted then species.spectrum_score end desc,
                coalesce(species.score, 1) desc,
                -- A standard that elutes elsewhere speaks against its compound.
                species.is_coeluting is false,
                -- What is left to decide here is a predicted spectrum.
                species.spectrum_score desc nulls last,
                species.is_stated_adduct desc,
                -- Lactate as [M-H]- is likelier than acetaldehyde, a little better known, as a formate.
                isomer.attestation
                    + case when species.adduct in ('[M+H]+', '[M-H]-', '[M]+', '[M]-') then 3 else 0 end desc,
                abs(species.error_ppm),
                isomer.compound_id,
                species.theoretical_mz
        ),
        isomer.compound_id,
        case
            when species.is_coeluting then 'in-house standard'
            when not species.is_spectrum_predicted then 'library spectrum'
            else 'mass only'
        end,
        species.ordinality
    from unnest(scored) with ordinality as species
    cross join unnest(species.compound_ids, species.attestations) as isomer (compound_id, attestation)
$$;

comment on function mzdepot_internal.rank_candidates is
    'Expands the species of one feature to compounds, and puts them in order. species_number counts in the given array.';
