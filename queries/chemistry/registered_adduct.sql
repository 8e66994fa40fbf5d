create or replace function mzdepot_internal.registered_adduct(spelling text)
returns setof mzdepot.parsed_adduct
language sql stable parallel safe
rows 1
as $$
    select ion.adduct, ion.molecules, ion.charge, ion.mz_shift
    from mzdepot_store.adduct_alias
    join mzdepot_store.adduct as ion using (adduct)
    where adduct_alias.alias = spelling
$$;

comment on function mzdepot_internal.registered_adduct is 'The adduct that is registered under exactly this spelling.';
