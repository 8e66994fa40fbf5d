"""Molecular formulas. `queries/chemistry/` reads the same notation in SQL."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from warehouse.chemistry.elements import isotope_symbol, isotopes
from warehouse.chemistry.labels import tidy_labels
from warehouse.errors import InputError

MAX_FORMULA_LENGTH = 1000
MAX_ATOM_COUNT = 1_000_000

Atoms = Mapping[str, int]
"""Counts by symbol, such as `{"C": 4, "[13C]": 2}`."""

_REPEATED = re.compile(r"[)\]][0-9]*+[a-z\u2099]")
_GENERIC = re.compile(rf"[RX](?![a-z])|\*|{_REPEATED.pattern}|[0-9][nmx]|(?:^|\.) *[nmx][A-Z(]")
_COUNT_OR_LABEL = re.compile(
    r"^(?:[0-9]{2}|[23]H[^.]*C(?![a-z]))[^.]*$|(?:C[0-9]*13C|N[0-9]*15N|O[0-9]*18O)(?![a-z])"
)
_LABEL_AFTER_HYDROGEN = re.compile(r"H[0-9]+(?:2H|13C|15N|18O)")
_BRACKETED_ION = re.compile(r"\[(?![0-9]+[A-Z][a-z]?[0-9]*\])(.+)\]([0-9]{1,2}[+-])")
_CHARGE = re.compile(
    r"(?:[ ^]([0-9]{1,2}[+-])| ?\(([0-9]{0,2}[+-])\)|[ ^]?([+-][0-9]{1,2}|\++|-+))$"
)
_AMBIGUOUS_ION = re.compile(r"[A-Z][a-z]?[0-9]+[+-]")
_TOKEN = re.compile(
    r" *(?:\[(?P<mass_number>[0-9]{1,3})(?P<labelled>[A-Z][a-z]?)(?P<inner>[0-9]*)\]"
    r"|(?P<element>[A-Z][a-z]?)|(?P<open>[(\[])(?![0-9])|(?P<close>[)\]]))(?P<count>[0-9]*)"
)
_ODD_VALENCE = ("H", "B", "N", "P", "F", "Cl", "Br", "I", "Li", "Na", "K", "Rb", "Cs", "Ag")
_CLOSERS = {"(": ")", "[": "]"}
_HYDROGEN_ISOTOPES = {"D": "[2H]", "T": "[3H]"}


class FormulaError(InputError):
    """Text that is not a formula."""


class GenericFormulaError(FormulaError):
    """The formula of a family of molecules or of a polymer, which has no mass."""


class Component(NamedTuple):
    """One kind of molecule or ion in a salt, hydrate or complex."""

    atoms: Atoms
    copies: int = 1
    charge: int = 0
    """Of one copy."""


class Formula(NamedTuple):
    components: tuple[Component, ...]
    """The parts between dots."""
    charge: int | None
    """None where no charge is written."""


def is_generic_formula(formula: str | None) -> bool:
    """Whether it has a group such as R, or a unit that repeats any number of times."""
    return _GENERIC.search(_with_plain_dots(formula or "")) is not None


def is_polymer_formula(formula: str | None) -> bool:
    """Whether it has a unit that repeats any number of times."""
    return _REPEATED.search(formula or "") is not None


def _with_plain_dots(formula: str) -> str:
    return re.sub("[\u00b7\u2022]", ".", formula.strip())


def parse_formula(formula: str, *, is_from_inchi: bool = False) -> Formula:
    """Read a formula with its components and its charge. In an InChI, no number is a label."""
    if len(formula) > MAX_FORMULA_LENGTH:
        raise FormulaError(f"a formula may have at most {MAX_FORMULA_LENGTH} characters")
    if is_generic_formula(formula):
        raise GenericFormulaError(f'formula "{formula}" is generic, so it has no fixed atoms')
    try:
        text = _with_plain_dots(formula)
        text, charge = _split_charge(text if is_from_inchi else tidy_labels(text))
        components = tuple(_read_component(part.strip(" ")) for part in text.split("."))
        atoms = total_atoms(components)
        _check_size(atoms)
        if not is_from_inchi:
            _check_counts(text, atoms)
    except FormulaError as error:
        raise FormulaError(f'cannot read formula "{formula}": {error}') from None
    return Formula(components, charge)


def read_charge(text: str) -> int:
    """The value of `+`, `--`, `2+` or `-3`."""
    size = int(text.strip("+-") or len(text))
    return -size if "-" in text else size


def _split_charge(text: str) -> tuple[str, int | None]:
    if _AMBIGUOUS_ION.fullmatch(text):
        raise FormulaError("the number may be a count or a charge; write it as in Ca+2 or [O2]-")
    if ion := _BRACKETED_ION.fullmatch(text):
        return ion[1], read_charge(ion[2])
    if sign := _CHARGE.search(text):
        return text[: sign.start()], read_charge(sign[1] or sign[2] or sign[3])
    return text, None


def _read_component(part: str) -> Component:
    text = part.lstrip("0123456789")
    copies = int(part.removesuffix(text) or 1)
    groups: list[Counter[str]] = [Counter()]
    closers = []
    position = 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None:
            raise FormulaError(f'unexpected "{text[position:]}"')
        position = token.end()
        count = int(token["count"] or 1)
        if token["open"]:
            groups.append(Counter())
            closers.append(_CLOSERS[token["open"]])
        elif token["close"]:
            if not closers or closers.pop() != token["close"]:
                raise FormulaError("the brackets do not pair up")
            inner = groups.pop()
            groups[-1].update(multiplied(inner, count))
        else:
            groups[-1][_symbol(token)] += count * int(token["inner"] or 1)
    if closers:
        raise FormulaError("the brackets do not pair up")
    if not (copies and +groups[0]):
        raise FormulaError("it has a part with no atoms")
    return Component(+groups[0], copies)


def _symbol(token: re.Match[str]) -> str:
    if token["labelled"]:
        symbol = isotope_symbol(token["labelled"], int(token["mass_number"]))
        if symbol is None:
            raise FormulaError(f"there is no isotope {token['mass_number']}{token['labelled']}")
        return symbol
    symbol = _HYDROGEN_ISOTOPES.get(token["element"], token["element"])
    if symbol not in isotopes():
        raise FormulaError(f"there is no element {symbol}")
    return symbol


def _check_size(atoms: Atoms) -> None:
    if max(atoms.values()) > MAX_ATOM_COUNT:
        raise FormulaError(f"it has more than {MAX_ATOM_COUNT} atoms of one element")


def _check_counts(text: str, atoms: Atoms) -> None:
    """A label that has lost its superscript, as in C5H1115NO2, runs into the count before it."""
    hydrogens = atoms.get("H", 0)
    has_too_many = hydrogens > 3 * (sum(atoms.values()) - hydrogens + 1)
    if _COUNT_OR_LABEL.search(text) or (has_too_many and _LABEL_AFTER_HYDROGEN.search(text)):
        raise FormulaError("a number may be a count or a label; write it as in (H2O)12 or [13C]6")


def multiplied(atoms: Atoms, factor: int) -> dict[str, int]:
    return {symbol: count * factor for symbol, count in atoms.items()}


def summed(*terms: Atoms) -> dict[str, int]:
    """The sum of counts of either sign, without those that cancel."""
    total: dict[str, int] = {}
    for atoms in terms:
        for symbol, count in atoms.items():
            total[symbol] = total.get(symbol, 0) + count
    return {symbol: count for symbol, count in total.items() if count}


def total_atoms(components: Iterable[Component]) -> dict[str, int]:
    return summed(*(multiplied(part.atoms, part.copies) for part in components))


def element_counts(atoms: Atoms) -> Counter[str]:
    """The counts with isotope labels ignored."""
    counts: Counter[str] = Counter()
    for symbol, count in atoms.items():
        counts[isotopes()[symbol].element] += count
    return counts


def has_odd_valence(atoms: Atoms) -> bool:
    """Whether the atoms make a radical or a singly charged ion, and not a neutral molecule."""
    elements = element_counts(atoms)
    return sum(elements[element] for element in _ODD_VALENCE) % 2 == 1


def hill_order(atoms: Atoms) -> list[str]:
    """Carbon, hydrogen, then by alphabet; without carbon, all by alphabet. Labels follow."""
    present = [isotopes()[symbol] for symbol in atoms]
    leading = {"C": 0, "H": 1} if any(atom.element == "C" for atom in present) else {}
    present.sort(
        key=lambda atom: (leading.get(atom.element, 2), atom.element, atom.mass_number or 0)
    )
    return [atom.symbol for atom in present]


def write_formula(atoms: Atoms) -> str:
    """In Hill order, with the count of a label inside its brackets: `C4[13C2]H12O6`."""
    terms = []
    for symbol in hill_order(atoms):
        count = "" if atoms[symbol] == 1 else atoms[symbol]
        terms.append(f"{symbol[:-1]}{count}]" if symbol.endswith("]") else f"{symbol}{count}")
    return "".join(terms)


def atoms_mass(atoms: Atoms) -> float:
    return math.fsum(isotopes()[symbol].mass * count for symbol, count in atoms.items())


def formula_atoms(formula: str) -> dict[str, int]:
    """The count of each element and isotope in a formula, in Hill order."""
    atoms = total_atoms(parse_formula(formula).components)
    return {symbol: atoms[symbol] for symbol in hill_order(atoms)}


def hill_formula(formula: str) -> str:
    """A formula in Hill order, without its charge."""
    return write_formula(formula_atoms(formula))


def formula_mass(formula: str) -> float:
    """The monoisotopic mass in daltons: the sum of the atoms, whatever the charge."""
    return atoms_mass(formula_atoms(formula))


def add_formulas(formula: str, other: str) -> str:
    """The sum of two formulas."""
    return write_formula(summed(formula_atoms(formula), formula_atoms(other)))


def subtract_formulas(formula: str, other: str) -> str | None:
    """What `formula` leaves without `other`, or None if it does not contain it."""
    left = summed(formula_atoms(formula), multiplied(formula_atoms(other), -1))
    return write_formula(left) if all(count > 0 for count in left.values()) else None


def contains_formula(formula: str, other: str) -> bool:
    """Whether `formula` has every atom of `other`."""
    return subtract_formulas(formula, other) is not None


def multiply_formula(formula: str, factor: int) -> str:
    """A formula taken `factor` times."""
    if not 1 <= factor <= MAX_ATOM_COUNT or factor != int(factor):
        raise InputError(f"the factor must be a whole number from 1 to {MAX_ATOM_COUNT}")
    return write_formula(multiplied(formula_atoms(formula), int(factor)))
