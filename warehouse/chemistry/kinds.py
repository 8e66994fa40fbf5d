"""Whether a compound is a lipid or a peptide, and which one, from its classes and its names."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from warehouse.chemistry.formulas import element_counts, formula_atoms
from warehouse.chemistry.lipid_chains import write_oxygens
from warehouse.chemistry.lipids import Lipid, parse_lipid

_LIPID_MAPS_CODE = re.compile(r"\[((?:FA|GL|GP|SP|ST|PR|SL|PK)[0-9]*)\]$")
_LIPID_SUPERCLASSES = frozenset({"lipids", "lipids and lipid-like molecules"})
_PEPTIDE_CLASS = re.compile(r"(?:di|tri|tetra|oligo|poly|cyclic )?peptides?", re.IGNORECASE)

# The classes of the ionisation rules, by LIPID MAPS main class or sub class.
_CODES_BY_CLASS = {
    "FA": "FA01",
    "PC": "GP0101 GP0102 GP0103 GP0104 GP0108 GP0109",
    "LPC": "GP0105 GP0106 GP0107",
    "PE": "GP0201 GP0202 GP0203 GP0204 GP0208",
    "LPE": "GP0205 GP0206 GP0207",
    "PI": "GP0601 GP0602 GP0603 GP0604",
    "PG": "GP0401 GP0402 GP0403 GP0404 GP0411",
    "PS": "GP0301 GP0302 GP0303 GP0304",
    "LPS": "GP0305 GP0306 GP0307",
    "PA": "GP1001 GP1002 GP1003 GP1004",
    "MG": "GL01",
    "DG": "GL02",
    "TG": "GL03",
    "CER": "SP02",
    "SM": "SP03",
    "CE": "ST01",
}
_CLASS_BY_CODE = {code: name for name, codes in _CODES_BY_CLASS.items() for code in codes.split()}

_ACYLCARNITINE = re.compile(
    r"(?!.*(?:benz|phenyl|cyclo|cinnam))"
    r".*(?:yl|oy|ic|en|acid mono)\W*(?:[dlrs]+\W+)?carnitine(?: ester)?"
)
_FATTY_ACID = re.compile(
    r"(?:[-0-9ezrs,() ]|cis|trans|all|alpha|beta|gamma|dihomo|iso|anteiso|n-)*"
    r"(?:(?:butyr|valer|capro|capryl|capr|pelargon|laur|myrist|palmit|margar|stear|arachid|behen"
    r"|lignocer|cerot|myristole|palmitole|ole|elaid|vaccen|petroselin|gondo|gadole|eruc|nervon"
    r"|linole|linoelaid|linolen|stearidon|arachidon|adren|clupanodon|cervon)"
    r"|(?:hen|un|do|tri|tetra|but|penta?|hexa?|hepta?|octa?|nona?|dec|e?i?cos|a?cont){1,3}"
    r"a?[-0-9ez,]*(?:di|tri|tetra|penta|hexa)?(?:an|en)o)(?:ic acid|ate)"
)
_SHORTEST_SUBSTITUTED_FATTY_ACID = 10

_RESIDUE_CODE = (
    "ala|arg|asn|asp|cys|gln|glu|gly|his|hyp|ile|leu|lys|met|phe|pro|ser|thr|trp|tyr|val|pglu"
)
_RESIDUE_STEM = (
    "alan|argin|asparag|glutam|glyc|histid|isoleuc|leuc|lys|methion|phenylalan|prol|hydroxyprol"
    "|ser|threon|tyros|val|cyste"
)
_FORM = r"(?:(?:dl|[dl]|alpha|beta|gamma|epsilon|[\u03b1-\u03b3])-)*"
_PEPTIDE_NAME = re.compile(
    rf"(?:h-)?{_FORM}(?:{_RESIDUE_CODE})(?:[- ]?{_FORM}(?:{_RESIDUE_CODE}))+(?:-oh|-nh2)?"
    rf"|(?:{_FORM}(?:{_RESIDUE_STEM}|aspart|tryptoph|tryptophan|pyroglutam)(?:in)?yl[- ]?)+"
    rf"{_FORM}(?:(?:{_RESIDUE_STEM})ine|tryptophan|(?:aspart|glutam)(?:ate|ic acid))"
)


class Classification(NamedTuple):
    is_lipid: bool
    is_peptide: bool
    lipid_maps_code: str
    """The narrowest one, or empty."""


@lru_cache(maxsize=8192)
def read_classes(classes: tuple[str, ...]) -> Classification:
    """What a source's classes, broadest first, say of a compound."""
    codes = [found[1] for name in classes if (found := _LIPID_MAPS_CODE.search(name.strip()))]
    return Classification(
        is_lipid=bool(codes) or any(name.lower() in _LIPID_SUPERCLASSES for name in classes),
        # Only the narrowest class counts: sources file single amino acids under "Peptides".
        is_peptide=bool(classes and _PEPTIDE_CLASS.fullmatch(classes[-1])),
        lipid_maps_code=max(codes, key=len, default=""),
    )


@lru_cache(maxsize=8192)
def lipid_class_of(lipid_maps_code: str, class_by_name: str | None) -> str | None:
    """The code decides, unless it is missing or too broad to tell, as GP01 is for PC and LPC."""
    for code in (lipid_maps_code[:4], lipid_maps_code[:6]):
        if code in _CLASS_BY_CODE:
            return _CLASS_BY_CODE[code]
    is_too_broad = any(code.startswith(lipid_maps_code) for code in _CLASS_BY_CODE)
    return class_by_name if is_too_broad else None


def is_small_polar_acid(formula: str | None) -> bool:
    """LIPID MAPS lists amino, sugar and hydroxy acids among its fatty acids.

    They ionise as their isomers outside it do, so the class would only lift them above valine,
    glucose or citric acid.
    """
    atoms = formula_atoms(formula) if formula else {}
    is_plain = atoms.keys() == {"C", "H", "O"} and atoms["O"] == 2
    return 0 < atoms.get("C", 0) < _SHORTEST_SUBSTITUTED_FATTY_ACID and not is_plain


def is_peptide_name(name: str) -> bool:
    """Whether a name is a chain of residues, such as `Ala-Gly` or `Glycylproline`."""
    return bool(_PEPTIDE_NAME.fullmatch(name.lower()))


def lipid_from_trivial_name(name: str, formula: str) -> Lipid | None:
    """An acylcarnitine or a plain fatty acid. The name tells which, and the formula the chain."""
    name = name.lower()
    if "carnitine" in name and _ACYLCARNITINE.fullmatch(name):
        head, head_carbons, nitrogens, oxygens = "CAR", 7, 1, 4
    elif name.endswith(("ic acid", "ate")) and _FATTY_ACID.fullmatch(name):
        head, head_carbons, nitrogens, oxygens = "FA", 0, 0, 2
    else:
        return None
    atoms = element_counts(formula_atoms(formula))
    if atoms.keys() - set("CHNO") or atoms["N"] != nitrogens or atoms["O"] < oxygens:
        return None
    # Every carbonyl of the plain lipid takes two oxygens and one degree of unsaturation.
    # Whole division allows for the extra proton of an acylcarnitine written as its cation.
    unsaturation = atoms["C"] + 1 - (atoms["H"] - atoms["N"]) // 2
    chain = f"{atoms['C'] - head_carbons}:{unsaturation - oxygens // 2}"
    return parse_lipid(f"{head} {chain}{write_oxygens(atoms['O'] - oxygens)}")


def lipid_from_synonyms(synonyms: Iterable[str]) -> Lipid | None:
    """The species that all shorthand synonyms agree on. Chains are not taken on their word."""
    species = {lipid.species for lipid in map(parse_lipid, synonyms) if lipid}
    return parse_lipid(species.pop()) if len(species) == 1 else None
