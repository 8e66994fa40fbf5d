create or replace function mzdepot_internal.read_identifier(
    given text, named_database text, out database text, out spellings text[]
)
language plpgsql immutable parallel safe
as $$
declare
    prefixes constant jsonb := '{
        "HMDB": "hmdb", "KEGG": "kegg", "KEGG.COMPOUND": "kegg", "CPD": "kegg", "LIPIDMAPS": "lipidmaps",
        "LMSD": "lipidmaps", "LM": "lipidmaps", "CHEBI": "chebi", "PUBCHEM": "pubchem", "CID": "pubchem",
        "PUBCHEM.COMPOUND": "pubchem", "PUBCHEMCID": "pubchem", "SID": "pubchem_sid",
        "PUBCHEMSID": "pubchem_sid", "PUBCHEM.SUBSTANCE": "pubchem_sid", "CAS": "cas", "CASRN": "cas",
        "METLIN": "metlin", "CHEMSPIDER": "chemspider", "CSID": "chemspider", "MINE": "mine",
        "KNAPSACK": "knapsack", "DRUGBANK": "drugbank", "MASSBANK": "massbank", "MONA": "mona",
        "MZDEPOT": "mzdepot", "COMPOUNDID": "mzdepot"
    }';
    capitals constant text := upper(given collate "C");
    id text collate "C" := capitals;
    parts text[] collate "C";
begin
    database := coalesce(
        prefixes ->> translate(upper(named_database collate "C"), '_ -', ''), lower(named_database collate "C")
    );
    -- Of a link, only the last part is the id.
    if id ~ '^HTTPS?://' then
        database := coalesce(substring(lower(id) from 'pubchem(?=.*/compound/)|metlin|chemspider'), database);
        id := substring(id from '([^/?=]+)/?$');
    end if;

    loop
        parts := coalesce(
            regexp_match(id, '^([A-Z][A-Z._ -]*)[:=]\s*(.+)$'),
            regexp_match(id, '^([A-Z][A-Z._ -]*)(\d+(?:-\d\d-\d)?)$')
        );
        exit when parts is null or not prefixes ? translate(parts[1], '_ -', '');
        database := prefixes ->> translate(parts[1], '_ -', '');
        id := parts[2];
    end loop;

    -- A spreadsheet turns 5793 into 5793.0.
    id := regexp_replace(id, '^(\d+)\.0$', '\1');
    spellings := case
        when id !~ '^\d+$' then array[id]
        -- As written first: an old five-digit id can belong to another compound than its padded form.
        when database = 'hmdb' and length(id) < 7 then array['HMDB' || id, 'HMDB' || lpad(id, 7, '0')]
        when database = 'hmdb' then array['HMDB' || id]
        when database = 'chebi' then array['CHEBI:' || id]
        when database is null then array[id, 'CHEBI:' || id]
        else array[id]
    end;
    if capitals <> all(spellings) then
        spellings := spellings || capitals;
    end if;
end
$$;

comment on function mzdepot_internal.read_identifier is
    'The database that an id names, if any, and the upper-case spellings to try, best first.';
