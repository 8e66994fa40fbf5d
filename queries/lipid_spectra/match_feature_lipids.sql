create type mzdepot_internal.lipid_support as (
    species text collate "C",
    adduct text,
    name text,
    score float8,
    -- The compounds that have its chains.
    compound_ids bigint[],
    explanation text
);

create or replace function mzdepot_internal.match_feature_lipids(
    queries jsonb,
    mode text,
    given mzdepot_internal.feature_spectra
)
returns table (input_row integer, lipids mzdepot_internal.lipid_support[])
language plpgsql stable
set jit = off
set enable_nestloop = on
set enable_seqscan = on
as $$
#variable_conflict use_column
begin
    if queries is null then
        return;
    end if;
    return query
    select
        query,
        array_agg(row(
            species, adduct, hit.name, score,
            array(
                select compound_id from mzdepot_store.compound
                where lipid_species = hit.species collate "C" and hit.name = any(lipid_keys) and hit.name <> hit.species
            ),
            concat('MS/MS shows ', hit.name, ' (', evidence, ')', ' with ' || array_to_string(other_chains, ' and '))
        )::mzdepot_internal.lipid_support order by score desc, rank)
    from (
        select distinct on (query, species, adduct) *
        from mzdepot.search_spectrum_batch(
            queries, 'lipid', mode => match_feature_lipids.mode, precursor_ppm => given.precursor_ppm, precursor_mda => given.precursor_mda,
            fragment_ppm => given.fragment_ppm, fragment_mda => given.fragment_mda
        )
        where rank is not null
        order by query, species, adduct, name = species, score desc
    ) as hit
    group by query;
end
$$;

comment on type mzdepot_internal.lipid_support is 'A lipid that the rules find in a feature''s spectra.';
comment on function mzdepot_internal.match_feature_lipids is 'For each feature, the lipids that its spectra show, best first.';
