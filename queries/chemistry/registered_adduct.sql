create or replace function mzdepot_internal.registered_adduct(spelling text)
returns table (adduct text, molecules int, charge int, mz_shift float8)
language sql stable parallel safe
rows 1
as $$
    select ion.adduct, ion.molecules, ion.charge, ion.mz_shift
    from mzdepot_store.adduct_alias
    join mzdepot_store.adduct as ion using (adduct)
    where adduct_alias.alias = spelling
$$;

comment on function mzdepot_internal.registered_adduct is 'The adduct that is registered under exactly this spelling.';
