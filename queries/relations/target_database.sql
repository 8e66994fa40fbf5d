create or replace function mzdepot_internal.target_database(given text)
returns text
language plpgsql stable parallel safe
as $$
declare
    usual constant text[] := '{hmdb,kegg,lipidmaps,chebi,pubchem,pubchem_sid,cas,metlin,chemspider,inchikey}';
    target text := (mzdepot_internal.read_identifier('', trim(given))).database;
    loaded text;
begin
    if target = any(usual) then
        return target;
    end if;
    select source into loaded
    from mzdepot_store.release
    where target in (lower(source collate "C"), lower(substring(source from ':(.*)') collate "C"));
    if found then
        return loaded;
    elsif exists (select from mzdepot_store.xref where database = target) then
        return target;
    end if;
    raise invalid_parameter_value using column = 'target', message = format(
        'There are no ids of "%s". Choose a loaded source, a database in mzdepot.xref, or one of: %s',
        given, array_to_string(usual, ', ')
    );
end
$$;

comment on function mzdepot_internal.target_database is 'A database as a user names it, as records and xrefs name it.';
