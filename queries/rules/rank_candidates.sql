create or replace function mzdepot_internal.rank_candidates(scored mzdepot_internal.scored_species[])
returns table (rank bigint, compound_id bigint, species_number bigint)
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
        species.ordinality
    from (
        select
            ordinality, score, (matched).is_coeluting, (matched).is_possible, (matched).is_spectrum_predicted,
            (matched).spectrum_score, (matched).is_stated_adduct, (matched).adduct, (matched).compound_ids, (matched).attestations,
            mzdepot_internal.rounded((matched).error_ppm, 4) as error_ppm, (matched).theoretical_mz
        from unnest(scored) with ordinality
        offset 0
    ) as species
    cross join unnest(species.compound_ids, species.attestations) as isomer (compound_id, attestation)
$$;

comment on function mzdepot_internal.rank_candidates is
    'Expands the species of one feature to compounds, and puts them in order. species_number counts in the given array.';
