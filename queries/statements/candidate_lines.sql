-- Ranks the lines of a page. By evidence, a line is an answer: a lipid species, or else a skeleton.
-- By rules, it is the isomers of one adduct and species. Such a line has one set of scores,
-- so an isomer that matches a standard or a spectrum gets its own.
with candidate as (
    select
        *,
        min(rank) over line as first_rank,
        count(*) over line as line_isomer_count,
        row_number() over (line order by rank) as isomer_number,
        count(rank) over (partition by feature) as candidate_count
    from ({found}) as found
    cross join lateral (
        select case
            when probability is null
                then row(adduct, coalesce(species, compound_id::text), score, evidence_level, spectrum_id)::text
            else mzdepot_internal.answer_key(mzdepot_internal.lipid_species_of(species), inchikey, compound_id)
        end
    ) as keyed (line_key)
    window line as (partition by feature, line_key)
),
ranked as (
    select *, dense_rank() over (partition by feature order by first_rank) as line_rank
    from candidate
)
select *
from ranked
where line_rank <= %(max_lines)s and isomer_number <= %(max_isomers)s
order by feature, line_rank, rank
