"""Isotope labels as other programs write them. `mzdepot_internal.tidy_labels` is the SQL twin."""

import re

# Only these count as labels where a number could also be a count.
_USUAL = r"(?=(?:1[234]C|1[45]N|1[678]O|3[234]S|3[57]Cl|79Br|81Br)(?![a-z]))"
_HYDROGEN = r"(?=[123]H(?![a-z]))"
_ELEMENT = r"([A-Z][a-z]?)"
_SUPERSCRIPTS = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079\u207a\u207b"
_SUBSCRIPTS = "\u2080\u2081\u2082\u2083\u2084\u2085\u2086\u2087\u2088\u2089"
_TO_ASCII = str.maketrans(
    f"{_SUPERSCRIPTS}{_SUBSCRIPTS}\u2019\u2032\u201d\u2033\u00a0", "0123456789+-0123456789''\"\" "
)
_SKYLINE = {
    "H'": "[2H]", 'H"': "[3H]", "C'": "[13C]", 'C"': "[14C]", "N'": "[15N]", "O'": "[18O]",
    'O"': "[17O]", "P'": "[32P]", "S'": "[34S]", 'S"': "[33S]", "Cl'": "[37Cl]", "Br'": "[81Br]",
}  # fmt: skip
_REWRITES = (
    # [13]C6 and ^13C6
    (rf"(?:\[([0-9]+)\]|\^([0-9]+)\^?){_ELEMENT}", r"[\1\2\3]"),
    # (13C)6 and (13C6)
    (rf"\(([0-9]+){_ELEMENT}([0-9]*)\)", r"[\1\2\3]"),
    # (13)C6, but not the counts of C(6)H(14)O
    (r"\((?=(?:[23]\)H|1[234]\)C|15\)N|1[78]\)O|3[34]\)S|37\)Cl|81\)Br)(?![a-z]))"
     rf"([0-9]+)\){_ELEMENT}", r"[\1\2]"),
    # [C13]6
    (rf"(?!^\[H2\][+-]?$)\[(?=(?:H2|C13|N15|O18|S34|Cl37)\]){_ELEMENT}([0-9]+)\]", r"[\2\1]"),
    # 13C6H12O6 and C4 13C2 H12 O6
    (rf"(^|[. ]){_USUAL}([0-9]+){_ELEMENT}", r"\1[\2\3]"),
    # C6 H10 2H3 N O2, but not the water or acid of C2H2O4 2H2O
    (rf"(?:(?<=[^. ]) +|^(?=.H[0-9]* )){_HYDROGEN}(.)H(?![A-Z]|2O(?![0-9])|2SO4|3PO4)", r"[\1H]"),
)  # fmt: skip


def tidy_labels(formula: str) -> str:
    """The formula with every label written as in `[13C]6`."""
    if formula.isascii() and formula.isalnum() and formula[0].isalpha():
        return formula
    formula = re.sub(f"([{_SUPERSCRIPTS}]+)", r"^\1", formula).translate(_TO_ASCII)
    for primed, label in _SKYLINE.items():
        formula = formula.replace(primed, label)
    for pattern, replacement in _REWRITES:
        formula = re.sub(pattern, replacement, formula)
    return formula
