"""Other programs' lipid names, rewritten as shorthand.

View `mzdepot_internal.lipid_dialect` holds the same rules, so a pattern must mean the same to
Python and to PostgreSQL.
"""

import re

_CHAIN = "[0-9]{1,2}:[0-9]{1,2}"
_SHORT_CHAIN = "(?:1?[0-9]|2[0-4]):[0-9]"
_AMIDE_CHAIN = "(?:1?[0-9]|2[0-6]):[0-9]"
_ACYL_WORDS = "(?!.*(?:hydroxy|oxo|keto|methyl|dioate))"

REWRITES = (
    # What surrounds the name: MS-DIAL's remark, LipidMatch's rank, an ion, an isomer's letter.
    (r"^(?:w/o MS2: ?|no MS2: ?|low score: ?|[1-5]_)", ""),
    (r"[ ;_]*\[[0-9]?M[+-].*$|(?:[-_ ][ABC])?\*+$|[-_ ][ABC]$", ""),
    (r"\)(?: ?[+-][23]?(?:H|Li|Na|K|NH4|Cl|HCOO|HCO2|CH3COO|C2H3O2|OAc|CH3|H2O))+$", ")"),
    # Metabolon: 1-palmitoyl-2-oleoyl-GPC (16:0/18:1), 1-oleoylglycerol (18:1), caprate (10:0)
    (rf"^{_ACYL_WORDS}[12][^ ]*yl\)?-GP([ACEGIS]) (\([^/]*\))$", r"LP\1\2"),
    (rf"^{_ACYL_WORDS}[12][^ ]*yl\)?-GP([ACEGIS]) \(", r"P\1("),
    (rf"^{_ACYL_WORDS}[12]-[a-z]+oylglycerol \(", "MG("),
    (rf"^{_ACYL_WORDS}[-0-9a-z]+ate \((?:[A-Z]+; )?({_CHAIN}(?:n[0-9]+)?)\)$", r"FA \1"),
    # The chains come first. For Avanti 16:0 PC has two such chains; C32:0 PC is the Broad's sum.
    (r"^C?[0-9]{1,2}(?::[0-9])? ([A-Za-z]+) (\([dt][0-9:]+/.*\))$", r"\1\2"),
    (rf"^C({_CHAIN}) ([A-Za-z]+) \(([dt]{_CHAIN})\)$", r"\2 \3/\1"),
    (rf"^C({_CHAIN}) (L?P[CES]) plasmalogen$", r"\2 O-\1"),
    (rf"^C([0-9]{{2}})\(Plasm\)-({_CHAIN}) (P[CE])$", r"\3 P-\1:0/\2"),
    (rf"^({_SHORT_CHAIN}) (P[ACEGIS]|DG)$", r"\2 \1_\1"),
    (rf"^({_SHORT_CHAIN}) TG$", r"TG \1_\1_\1"),
    (rf"^({_SHORT_CHAIN}) (?:CL|Cardiolipin)$", r"CL \1_\1_\1_\1"),
    (rf"^C?({_CHAIN}[ep]?(?:[-/_]{_CHAIN})*) ([A-Za-z][-A-Za-z0-9 ]*)$", r"\2 \1"),
    (r"(?i)^cholester(?:ol|yl) ester", "CE"),
    (r"(?i)^lyso ", "lyso"),
    # Biocrates: PC aa C34:1, PC ae C34:1, lysoPC a C16:0, SM (OH) C22:1
    (r" ae C(?=[0-9])", " O-"),
    (rf"^SM ?\(OH\) C({_AMIDE_CHAIN})$", r"SM d18:1/\1;O"),
    (rf"(?: aa?)? C({_CHAIN})$", r" \1"),
    # Ethers: plasmenylPE 36:4, P-PE 36:4, PE-P 36:4, PC O- 34:1, EtherPC 34:1e
    (r"(?i)^(?:plasmenyl[- ]?|P-)(L?P[ACEGIS])( ?\(| )(?:P-)?", r"\1\2P-"),
    (r"(?i)^(?:plasmanyl[- ]?|O-)(L?P[ACEGIS]|[DT]G)( ?\(| )(?:O-)?", r"\1\2O-"),
    (r"^(L?P[ACEGIS])[- ]([OP])-?( ?\(| )", r"\1\3\2-"),
    (r"^(?:Ether(?=.*(?:[0-9][ep]|[OP]-))|Ox(?=.*:.*O))", ""),
    # Ceramide classes. An A, B or H is a hydroxy acyl, whose oxygen may go unwritten.
    (r"Cer[-_\[][ABH](?:D?S\]?( ?\(?d)|P\]?( ?\(?t))([0-9:/_]+)(\)?)$", r"Cer\1\2\3;O\4"),
    (r"Cer[-_\[][ABHN](?:D?S\]?( ?\(?d)|P\]?( ?\(?t))", r"Cer\1\2"),
    (rf"/h({_CHAIN})", r"/\1;O"),
    # Lipidyzer and others name only the acyl of a sphingolipid, and one chain of a TG.
    (rf"(?i)^(?:DCER|dhCer) ?\(?({_AMIDE_CHAIN})\)?$", r"Cer d18:0/\1"),
    (rf"^dhSM ?\(?({_AMIDE_CHAIN})\)?$", r"SM d18:0/\1"),
    (
        r"(?i)^(SM|sphingomyelin|ceramide|(?:H|L|Hex[123]?|Glc|Gal|Lac)?Cer)"
        rf" ?\(?({_AMIDE_CHAIN})\)?$",
        r"\1 d18:1/\2",
    ),
    (rf"^TA?G ?({_CHAIN})-FA ?{_CHAIN}$", r"TG \1"),
    # LipidSearch's sulfatide
    (r"^ST(?=\([dt])", "SHexCer"),
    # Lipotype counts hydroxyls: SM 34:1;2, PC 16:0;0-18:1;0
    (r";0(?![0-9])", ""),
    (r";([1-9])(?=[-/_)]|$)", r";O\1"),
    # Separators: PC 16:0-18:1, 16:0;(2OH), 18:2(9Z_12Z)
    (rf"(:[0-9]{{1,2}}[ep]?)-(?={_CHAIN})", r"\1_"),
    (r";(?=\([0-9]+OH\))", ""),
    (r"(?<=[0-9][EZ])_(?=[0-9]+[EZ])", ","),
)
_COMPILED = [(re.compile(pattern, re.ASCII), replacement) for pattern, replacement in REWRITES]


def as_shorthand(name: str) -> str:
    name = name.strip()
    for pattern, replacement in _COMPILED:
        # Searching is several times cheaper than a substitution that finds nothing.
        if pattern.search(name):
            name = pattern.sub(replacement, name)
    return name
