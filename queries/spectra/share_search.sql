create or replace function mzdepot_internal.share_search(
    spectra jsonb,
    common_mode text,
    search mzdepot_internal.spectrum_search
)
returns setof mzdepot_internal.library_hit
language plpgsql stable parallel safe
-- A plan of its own would hold the spectra, and plans go to the other process as text, a byte at a time.
set plan_cache_mode = force_generic_plan
set jit = off
as $$
declare
    -- With fewer queries, starting a second process takes longer than it saves.
    worth_sharing constant integer := case search.kind when 'identity' then 100 else 10 end;
begin
    if spectra -> worth_sharing is null then
        return query select * from mzdepot_internal.search_library(spectra, common_mode, search, 0, 1);
    else
        return query
        select * from mzdepot_internal.search_library(spectra, common_mode, search, 0, 2)
        union all
        select * from mzdepot_internal.search_library(spectra, common_mode, search, 1, 2);
    end if;
end
$$;

comment on function mzdepot_internal.share_search is
    'Splits a large batch in two, which PostgreSQL runs side by side on one snapshot if it has a worker to spare.';
