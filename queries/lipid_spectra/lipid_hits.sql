create or replace function mzdepot_internal.lipid_hits(
    plans mzdepot_internal.lipid_plan[],
    given mzdepot_internal.peak_list,
    precursor_mz float8,
    mode text,
    search mzdepot_internal.spectrum_search
)
returns table (
    name text,
    formula text,
    score float8,
    matched_peaks integer,
    rank integer,
    theoretical_mz float8,
    adduct text,
    species text,
    evidence text,
    other_chains text[]
)
language plpgsql stable parallel safe rows 1
set plan_cache_mode = force_generic_plan
as $$
#variable_conflict use_column
declare
    -- A name that explains far less than another is not offered.
    min_relative_score constant float8 := 0.5;
    min_share_with_chains constant float8 := 0.2;
    peaks constant mzdepot_internal.peak_list := mzdepot_internal.lipid_peaks(given, precursor_mz);
    wanted_polarity constant integer := mzdepot_internal.polarity_of(mode, 'spectra');
    reach constant float8 := mzdepot_internal.reach(search.precursor_tolerance, precursor_mz);
begin
    return query
    with candidate as materialized (
        select
            plan.*, carbons, double_bonds, lipid_mass,
            concat(lipid_class, ' ', link, carbons, ':', double_bonds, oxygens) as species,
            array(
                select peak
                from mzdepot_internal.match_lipid_fragments(fragments, lipid_mass, peaks, (search.scoring).tolerance) as peak
            ) as explained
        from unnest(plans) as plan
        cross join generate_series(0, 2) as sevens
        cross join mzdepot_internal.fit_chains(precursor_mz - mz_shift - mass, sevens)
        cross join lateral (select mass + mzdepot_internal.chains_mass(carbons, double_bonds)) as summed (lipid_mass)
        where polarity * wanted_polarity >= 0
            and abs(lipid_mass + mz_shift - precursor_mz) <= reach
            and carbons between min_carbons and max_carbons
            and double_bonds <= least(
                (carbons - 1) / 3, case when chains[1] ~ 'base' then 4 else 6 * cardinality(chains) end
            )
    ),

    judged as materialized (
        select distinct on (species, adduct)
            species, adduct, formula, carbons, double_bonds, lipid_mass + mz_shift as theoretical_mz,
            least(explained_share * weight, 1) as score, matched_peaks, evidence,
            array(select lipid_class || ' ' || shorthand from unnest(found.chains) as shorthand) as names
        from candidate
        cross join mzdepot_internal.judge_lipid(candidate.chains, carbons, double_bonds, explained) as found
        where explained <> '{}'
            and explained_share >= least(min_share, case when is_complete then min_share_with_chains end)
            and matched_peaks >= search.min_matched_peaks
        order by species, adduct, score desc, names
    ),

    ranked as (
        select
            *, max(score) over () as best_score,
            row_number() over (order by score desc, carbons % 2, abs(theoretical_mz - precursor_mz), species, adduct) as rank
        from judged
    )

    select
        coalesce(names[1], species),
        mzdepot.add_formulas(formula, format('C%sH%s', carbons, 2 * (carbons - double_bonds))),
        score, matched_peaks, rank::integer, theoretical_mz, adduct, species, evidence, nullif(names[2:], '{}')
    from ranked
    where score >= greatest(search.min_score, min_relative_score * best_score) and (search.top is null or rank <= search.top);
end
$$;

comment on function mzdepot_internal.lipid_hits is
    'The lipids that the rules find in one spectrum. The score is the share of the fragments'' intensity that one explains, times its weight.';
