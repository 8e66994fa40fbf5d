create or replace function mzdepot.register_adduct(spelling text, is_default boolean default false)
returns text
language plpgsql strict
as $$
declare
    tidy text := mzdepot_internal.tidy_adduct(spelling);
    ion record;
    name text;
begin
    select * into ion from mzdepot.parse_adduct(spelling);
    name := ion.adduct;
    if not exists (select from mzdepot_store.adduct as known where known.adduct = name) then
        if tidy ~ '^\[.*\]([2-9])?[+-]$' then
            name := tidy;
        end if;
        insert into mzdepot_store.adduct (adduct, position, is_default, molecules, charge, mz_shift)
        select name, coalesce(max(known.position), 0) + 1, false, ion.molecules, ion.charge, ion.mz_shift
        from mzdepot_store.adduct as known;
    end if;

    update mzdepot_store.adduct as known
    set is_default = register_adduct.is_default
    where known.adduct = name;

    insert into mzdepot_store.adduct_alias (alias, adduct)
    select unnest(array[tidy, ion.adduct]), name
    on conflict do nothing;
    return name;
end
$$;

comment on function mzdepot.register_adduct is
    'For maintainers: lists an adduct in mzdepot.adduct, sets whether searches use it by default, and returns its name. A new adduct written in brackets with its charge keeps that spelling as its name.';
