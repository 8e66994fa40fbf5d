create or replace function mzdepot_internal.count_candidates(
    at_most bigint,
    mz float8[],
    mode text,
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
returns bigint
language plpgsql stable parallel safe
set jit = off
-- The search that follows gives the warnings.
set client_min_messages = error
set plan_cache_mode = force_generic_plan
set enable_seqscan = off
set enable_bitmapscan = off
as $$
declare
    search constant mzdepot_internal.mass_search :=
        mzdepot_internal.make_mass_search(mode, tolerance_ppm, tolerance_mda, adducts, mass_type, tolerance_on);
    filter constant mzdepot_internal.compound_filter := mzdepot_internal.make_compound_filter(
        sources, kinds, alphabet, include_deuterium, biospecimens, include_predicted, origins
    );
begin
    return (
        select count(*)
        from (
            select from unnest(mz) as given, mzdepot_internal.match_mz(given, search, filter) limit at_most
        ) as candidate
    );
end
$$;

comment on function mzdepot_internal.count_candidates is
    'How many candidates search_mz_batch would find. It stops counting at at_most.';
