create or replace function mzdepot_internal.resolve(given text, named_database text)
returns setof mzdepot_internal.hit
language plpgsql stable rows 2
set enable_seqscan = off
as $$
declare
    blank constant text := '[\s\u0085\u00a0\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff]';
    key text collate "C";
    hits mzdepot_internal.hit[];
begin
    given := regexp_replace(given collate "C", format('^%1$s+|%1$s+$', blank), '', 'g');
    key := substring(upper(given collate "C") from '^(?:INCHIKEY[=:]\s*)?([A-Z]{14}(?:-[A-Z]{10}(?:-[A-Z])?)?)$');

    if key is not null then
        return query
        select
            compound_id, case length(key) when 14 then 'skeleton' else 'inchikey' end,
            null::text, null::text, false, false, true
        from mzdepot_store.compound
        where inchikey between key and key || '~'
            and (length(key) = 27 or not is_withdrawn)
        order by is_predicted, attestation desc, compound_id;
    elsif given ~* '^(InChI=)?1S?/' then
        return query
        select compound_id, 'inchi', null::text, null::text, false, false, true
        from mzdepot_store.compound
        where md5(inchi)::uuid = md5(regexp_replace(given, '^(InChI=)?1S?/', 'InChI=1S/', 'i'))::uuid;
    end if;
    if found then
        return;
    end if;

    hits := array(select hit from mzdepot_internal.identifier_hits(given, named_database) as hit);
    -- Only a curated id with a digit is surely no name: some databases use words as ids.
    if named_database is not null or given ~ '[0-9]' and exists (select from unnest(hits) where is_reference) then
        return query select * from unnest(hits) where is_reference or not is_withdrawn or named_database is not null;
        return;
    end if;

    hits := hits || mzdepot_internal.exact_name_hits(given);
    if cardinality(hits) = 0 and length(given) <= 500 then
        hits := mzdepot_internal.loose_name_hits(given);
    end if;

    return query
    select compound_id, matched_by, database, accession, is_withdrawn, is_guess, is_reference
    from (
        select
            *,
            row_number() over (partition by compound_id order by not is_reference, ordinality) as place,
            bool_and(is_withdrawn) over () as are_all_withdrawn
        from unnest(hits) with ordinality
    ) as hit
    where (place = 1 or is_guess) and (are_all_withdrawn or not is_withdrawn)
    order by not is_reference, ordinality;
end
$$;

comment on function mzdepot_internal.resolve is
    'The compounds that a text stands for: as a structure, else as a curated id, else as any id or exact name, else as a name in another spelling. What curated databases say comes first.';
