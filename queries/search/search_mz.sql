create or replace function mzdepot.search_mz(
    mz float8,
    mode text default 'positive',
    tolerance_ppm float8 default null,
    tolerance_mda float8 default null,
    adducts text[] default null,
    mass_type text default 'mz',
    sources text[] default null,
    kinds text[] default null,
    alphabet text default 'all',
    include_deuterium boolean default null,
    biospecimens text[] default null,
    include_predicted boolean default null,
    tolerance_on text default 'mz',
    origins text[] default null
)
returns setof mzdepot.mz_hit
language sql stable parallel safe rows 20
as $$
    select
        adduct, compound_id, name, formula, inchikey, error_ppm, theoretical_mz, kind, is_predicted,
        is_salt, hmdb_id, kegg_id, lipidmaps_id
    from mzdepot.search_mz_batch(
        array[search_mz.mz], mode, tolerance_ppm, tolerance_mda, adducts, mass_type, sources, kinds,
        alphabet, include_deuterium, biospecimens, include_predicted, tolerance_on, origins => origins
    )
    where compound_id is not null
$$;

comment on function mzdepot.search_mz is
    'The compounds that fit one m/z, by adduct and error. mode: positive, negative or neutral. The tolerance is 10 ppm unless given; ppm and mDa add up. adducts: any well-formed ones, default or all. mass_type: mz, neutral, or derived (from [M+H]+ or [M-H]-). tolerance_on: mz, or mass as in CMM. The filters keep everything unless given, but for predicted compounds. sources: their names, in-house, metlin or all. kinds: metabolite, lipid, peptide. alphabet: CHNOPS, CHNOPSCl or all; the first two leave out deuterium unless include_deuterium. biospecimens: as in compound. include_predicted is implied by the source mine or all.';
