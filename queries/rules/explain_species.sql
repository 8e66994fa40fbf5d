create or replace function mzdepot_internal.explain_species(
    species mzdepot_internal.species_match,
    scores mzdepot_internal.rule_scores
)
returns table (explanation text)
language sql stable parallel safe
as $$
    select coalesce(nullif(concat_ws(
        '; ',
        species.standard_explanation,
        species.spectrum_explanation,
        species.lipid_explanation,
        case
            when not species.is_possible then species.search_formula || ' lacks the atoms that ' || species.adduct || ' loses'
            when scores.ionization_score > 1 then species.lipid_class || ' readily forms ' || species.adduct
            when scores.ionization_score > 0 then species.lipid_class || ' can form ' || species.adduct
            when scores.ionization_score = 0 then species.lipid_class || ' does not form ' || species.adduct
        end,
        scores.adduct_explanation,
        'elution order fits ' || round(species.agreeing_count * 10) / 10 || ' of ' || species.compared_count
            || ' other ' || species.lipid_type || ' features',
        case when species.is_stated_adduct then 'the table states this adduct' end,
        species.detection,
        case when species.is_kept then 'other adducts are left out' end
    ), ''), 'no rule applies')
$$;

comment on function mzdepot_internal.explain_species is 'The rules that fired for a species, in words.';
