create or replace function mzdepot_internal.tidy_labels(formula text)
returns text
language plpgsql immutable strict parallel safe
as $$
declare
    superscripts constant text := E'\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079\u207a\u207b';
    subscripts constant text := E'\u2080\u2081\u2082\u2083\u2084\u2085\u2086\u2087\u2088\u2089';
    rewrites constant text[] := array[
        ['H''', '[2H]'], ['H"', '[3H]'], ['C''', '[13C]'], ['C"', '[14C]'], ['N''', '[15N]'], ['O''', '[18O]'],
        ['O"', '[17O]'], ['P''', '[32P]'], ['S''', '[34S]'], ['S"', '[33S]'], ['Cl''', '[37Cl]'], ['Br''', '[81Br]'],
        ['(?:\[([0-9]+)\]|\^([0-9]+)\^?)([A-Z][a-z]?)', '[\1\2\3]'],
        ['\(([0-9]+)([A-Z][a-z]?)([0-9]*)\)', '[\1\2\3]'],
        ['\((?=(?:[23]\)H|1[234]\)C|15\)N|1[78]\)O|3[34]\)S|37\)Cl|81\)Br)(?![a-z]))([0-9]+)\)([A-Z][a-z]?)', '[\1\2]'],
        ['(?!^\[H2\][+-]?$)\[(?=(?:H2|C13|N15|O18|S34|Cl37)\])([A-Z][a-z]?)([0-9]+)\]', '[\2\1]'],
        ['(^|[. ])(?=(?:1[234]C|1[45]N|1[678]O|3[234]S|3[57]Cl|79Br|81Br)(?![a-z]))([0-9]+)([A-Z][a-z]?)', '\1[\2\3]'],
        ['(?:(?<=[^. ]) +|^(?=.H[0-9]* ))(?=[123]H(?![a-z]))(.)H(?![A-Z]|2O(?![0-9])|2SO4|3PO4)', '[\1H]']
    ];
    rewrite text[];
begin
    if formula ~ '^[A-Za-z][A-Za-z0-9]*$' then
        return formula;
    end if;
    formula := translate(
        regexp_replace(formula, '([' || superscripts || ']+)', '^\1', 'g'),
        superscripts || subscripts || E'\u2019\u2032\u201d\u2033\u00a0',
        '0123456789+-0123456789''''"" '
    );
    foreach rewrite slice 1 in array rewrites loop
        formula := regexp_replace(formula, rewrite[1], rewrite[2], 'g');
    end loop;
    return formula;
end
$$;

comment on function mzdepot_internal.tidy_labels is
    'A formula with every isotope label written as in [13C]6. Mirrors warehouse/chemistry/labels.py, which explains the rules.';
