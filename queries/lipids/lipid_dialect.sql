create or replace view mzdepot_internal.lipid_dialect as
select step, pattern, replacement
from (
    values
        (1, '^(?:w/o MS2: ?|no MS2: ?|low score: ?|[1-5]_)', ''),
        (2, '[ ;_]*\[[0-9]?M[+-].*$|(?:[-_ ][ABC])?\*+$|[-_ ][ABC]$', ''),
        (3, '\)(?: ?[+-][23]?(?:H|Li|Na|K|NH4|Cl|HCOO|HCO2|CH3COO|C2H3O2|OAc|CH3|H2O))+$', ')'),
        (4, '^(?!.*(?:hydroxy|oxo|keto|methyl|dioate))[12][^ ]*yl\)?-GP([ACEGIS]) (\([^/]*\))$', 'LP\1\2'),
        (5, '^(?!.*(?:hydroxy|oxo|keto|methyl|dioate))[12][^ ]*yl\)?-GP([ACEGIS]) \(', 'P\1('),
        (6, '^(?!.*(?:hydroxy|oxo|keto|methyl|dioate))[12]-[a-z]+oylglycerol \(', 'MG('),
        (7, '^(?!.*(?:hydroxy|oxo|keto|methyl|dioate))[-0-9a-z]+ate \((?:[A-Z]+; )?([0-9]{1,2}:[0-9]{1,2}(?:n[0-9]+)?)\)$', 'FA \1'),
        (8, '^C?[0-9]{1,2}(?::[0-9])? ([A-Za-z]+) (\([dt][0-9:]+/.*\))$', '\1\2'),
        (9, '^C([0-9]{1,2}:[0-9]{1,2}) ([A-Za-z]+) \(([dt][0-9]{1,2}:[0-9]{1,2})\)$', '\2 \3/\1'),
        (10, '^C([0-9]{1,2}:[0-9]{1,2}) (L?P[CES]) plasmalogen$', '\2 O-\1'),
        (11, '^C([0-9]{2})\(Plasm\)-([0-9]{1,2}:[0-9]{1,2}) (P[CE])$', '\3 P-\1:0/\2'),
        (12, '^((?:1?[0-9]|2[0-4]):[0-9]) (P[ACEGIS]|DG)$', '\2 \1_\1'),
        (13, '^((?:1?[0-9]|2[0-4]):[0-9]) TG$', 'TG \1_\1_\1'),
        (14, '^((?:1?[0-9]|2[0-4]):[0-9]) (?:CL|Cardiolipin)$', 'CL \1_\1_\1_\1'),
        (15, '^C?([0-9]{1,2}:[0-9]{1,2}[ep]?(?:[-/_][0-9]{1,2}:[0-9]{1,2})*) ([A-Za-z][-A-Za-z0-9 ]*)$', '\2 \1'),
        (16, '(?i)^cholester(?:ol|yl) ester', 'CE'),
        (17, '(?i)^lyso ', 'lyso'),
        (18, ' ae C(?=[0-9])', ' O-'),
        (19, '^SM ?\(OH\) C((?:1?[0-9]|2[0-6]):[0-9])$', 'SM d18:1/\1;O'),
        (20, '(?: aa?)? C([0-9]{1,2}:[0-9]{1,2})$', ' \1'),
        (21, '(?i)^(?:plasmenyl[- ]?|P-)(L?P[ACEGIS])( ?\(| )(?:P-)?', '\1\2P-'),
        (22, '(?i)^(?:plasmanyl[- ]?|O-)(L?P[ACEGIS]|[DT]G)( ?\(| )(?:O-)?', '\1\2O-'),
        (23, '^(L?P[ACEGIS])[- ]([OP])-?( ?\(| )', '\1\3\2-'),
        (24, '^(?:Ether(?=.*(?:[0-9][ep]|[OP]-))|Ox(?=.*:.*O))', ''),
        (25, 'Cer[-_\[][ABH](?:D?S\]?( ?\(?d)|P\]?( ?\(?t))([0-9:/_]+)(\)?)$', 'Cer\1\2\3;O\4'),
        (26, 'Cer[-_\[][ABHN](?:D?S\]?( ?\(?d)|P\]?( ?\(?t))', 'Cer\1\2'),
        (27, '/h([0-9]{1,2}:[0-9]{1,2})', '/\1;O'),
        (28, '(?i)^(?:DCER|dhCer) ?\(?((?:1?[0-9]|2[0-6]):[0-9])\)?$', 'Cer d18:0/\1'),
        (29, '^dhSM ?\(?((?:1?[0-9]|2[0-6]):[0-9])\)?$', 'SM d18:0/\1'),
        (30, '(?i)^(SM|sphingomyelin|ceramide|(?:H|L|Hex[123]?|Glc|Gal|Lac)?Cer) ?\(?((?:1?[0-9]|2[0-6]):[0-9])\)?$', '\1 d18:1/\2'),
        (31, '^TA?G ?([0-9]{1,2}:[0-9]{1,2})-FA ?[0-9]{1,2}:[0-9]{1,2}$', 'TG \1'),
        (32, '^ST(?=\([dt])', 'SHexCer'),
        (33, ';0(?![0-9])', ''),
        (34, ';([1-9])(?=[-/_)]|$)', ';O\1'),
        (35, '(:[0-9]{1,2}[ep]?)-(?=[0-9]{1,2}:[0-9]{1,2})', '\1_'),
        (36, ';(?=\([0-9]+OH\))', ''),
        (37, '(?<=[0-9][EZ])_(?=[0-9]+[EZ])', ',')
) as listed (step, pattern, replacement);

comment on view mzdepot_internal.lipid_dialect is
    'Rewrites other programs'' lipid names as shorthand. A test keeps it equal to warehouse/chemistry/lipid_dialects.py, which explains the rules.';
comment on column mzdepot_internal.lipid_dialect.step is 'The order in which the rules apply.';
comment on column mzdepot_internal.lipid_dialect.pattern is 'A regular expression.';
comment on column mzdepot_internal.lipid_dialect.replacement is 'What each match becomes.';
