create or replace view mzdepot_internal.name_rewrite as
select step, pattern, replacement
from (
    values
        -- A leading id, or a dash in its place: C00186_Lactate
        (1, '^(?:C[0-9]{5}|HMDB[0-9]+|CHEBI:[0-9]+)[_ :]+|^-_', ''),
        -- Metabolon's marks of doubt and of isomers: *, [1], (2)
        (2, '(?:\*+| \[[0-9]\]| \([0-9]\))+$', ''),
        -- R's column names: X2.deoxyinosine, X5..methylthioadenosine
        (3, '^(?:X(?=[0-9]+[._])|_)|[._]+$', ''),
        (4, '(?<=[0-9])[._]{2}(?=[A-Za-z])', '''-'),
        (5, '(?i)^([a-z]+yl)[._](?=.*ate$)', '\1 '),
        (6, '[._]', '-'),
        -- A closing abbreviation, unless it is a label, a group or a state.
        (7, ' \((?!.*(?:13C|15N|OH|OX|RED|II|IV|ISTD|SO[34]|SS|ESTER|DIMER|AMIDE|CIS|TRANS|ISO|ALPHA|BETA|GAMMA))[-0-9,]*[A-Z]{3,5}[0-9]?\)$', ''),
        -- A closing chain or second name, where what precedes it is a whole name.
        (8, '(?<=ate|ic acid|[^c]ylcarnitine) \((?:[A-Z]+; )?(?:[Cai]?[0-9]+:[0-9]|C[0-9]{1,2}(?![0-9H]))[-0-9A-Za-z]*\)$', ''),
        (9, '(?<=ate) \([a-z]+oate\)$| \([Vv]itamin [A-K][0-9]*\)$', ''),
        -- Salts and hydrates. Choline chloride is one, but benzyl chloride is not.
        (10, '(?i)(?:,? (?:(?:mono|di|tri)?(?:hydrochloride|(?:sodium|potassium|lithium) salt)|HCl|(?:mono|di|tri)hydrate))+$', ''),
        (11, '(?i)^(?:di|tri)?(?:sodium|potassium|lithium) (?=.*ate$)', ''),
        -- Acylcarnitines, first as C16 carnitine and then as shorthand.
        (12, '(?i)^(?:acyl)?carnitine[- ]\(?(C[0-9]{1,2}(?::[0-9])?(?:-?OH|-?DC)?)\)?$', '\1 carnitine'),
        (13, '(?i)^C([0-9]{1,2})(?::0)?[- ](?:acyl)?carnitine$', 'C\1 carnitine'),
        (14, '(?i)^C([0-9]{1,2})(?::0)?-?DC[- ](?:acyl)?carnitine$', 'CAR \1:1;O2'),
        (15, '(?i)^C([0-9]{1,2})(?=(?:-?OH)?[- ](?:acyl)?carnitine$)', 'C\1:0'),
        (16, '(?i)^C([0-9]{1,2}:[0-9])-?OH[- ](?:acyl)?carnitine$', 'CAR \1;O'),
        (17, '(?i)^C([0-9]{1,2}:[0-9])[- ](?:acyl)?carnitine$', 'CAR \1')
) as listed (step, pattern, replacement);

comment on view mzdepot_internal.name_rewrite is 'Takes off what laboratories and programs add to a name.';
comment on column mzdepot_internal.name_rewrite.step is 'The order in which the rules apply.';
comment on column mzdepot_internal.name_rewrite.pattern is 'A regular expression.';
comment on column mzdepot_internal.name_rewrite.replacement is 'What each match becomes.';
