create or replace function mzdepot_internal.resolve(given text, named_database text)
returns setof mzdepot_internal.hit
language plpgsql stable rows 2
set enable_seqscan = off
as $$
declare
    key text collate "C";
begin
    given := regexp_replace(given, '^[\s\u00a0\ufeff]+|[\s\u00a0]+$', '', 'g');
    key := substring(upper(given) from '^(?:INCHIKEY[=:]\s*)?([A-Z]{14}(?:-[A-Z]{10}(?:-[A-Z])?)?)$');

    if key is not null then
        return query
        select
            compound_id, case length(key) when 14 then 'skeleton' else 'inchikey' end,
            null::text, null::text, false, false
        from mzdepot_store.compound
        where inchikey between key and key || '~'
            and (length(key) = 27 or not is_withdrawn)
        order by is_predicted, attestation desc, compound_id;
    elsif given ~* '^(InChI=)?1S?/' then
        return query
        select compound_id, 'inchi', null::text, null::text, false, false
        from mzdepot_store.compound
        where md5(inchi)::uuid = md5(regexp_replace(given, '^(InChI=)?1S?/', 'InChI=1S/', 'i'))::uuid;
    end if;
    if not found then
        return query select * from mzdepot_internal.identifier_hits(given, named_database);
    end if;
    if not found and named_database is null then
        return query
        select
            compound_id, case when bool_and(is_shorthand) then 'lipid_shorthand' else 'name' end,
            null::text, null::text, false, false
        from mzdepot_internal.named_compounds(given)
        join mzdepot_store.compound using (compound_id)
        group by compound_id, attestation, name
        order by lower(name) <> lower(given), bool_and(is_shorthand), attestation desc, compound_id;
    end if;
end
$$;

comment on function mzdepot_internal.resolve is
    'The compounds that a text stands for: as a structure, else as an id, else as a name.';
