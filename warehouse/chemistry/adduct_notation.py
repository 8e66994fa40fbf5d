"""Reading and writing the notation of adducts. `queries/chemistry/` does the same in SQL."""

import re
from typing import NamedTuple

from warehouse.chemistry.formulas import (
    Atoms,
    FormulaError,
    formula_atoms,
    has_odd_valence,
    multiplied,
    read_charge,
    summed,
    write_formula,
)
from warehouse.errors import InputError

MAX_ADDUCT_LENGTH = 200

GROUPS = {
    "ACN": "C2H3N",
    "Ac": "C2H3O2",
    "AcO": "C2H3O2",
    "AcOH": "C2H4O2",
    "DMSO": "C2H6OS",
    "EtOH": "C2H6O",
    "FA": "CH2O2",
    "HAc": "C2H4O2",
    "HOAc": "C2H4O2",
    "Hac": "C2H4O2",
    "Hex": "C6H10O5",
    "Hexose": "C6H12O6",
    # One group, the residue that a glycoside loses, as MetaboCoreUtils writes it.
    "Hexose-H2O": "C6H10O5",
    "IPA": "C3H8O",
    "IsoProp": "C3H8O",
    "MeCN": "C2H3N",
    "MeOH": "CH4O",
    "NaFA": "CHNaO2",
    "NaOAc": "C2H3NaO2",
    "OAc": "C2H3O2",
    "TFA": "C2HF3O2",
    "acetate": "C2H3O2",
    "aceticacid": "C2H4O2",
    "acetonitrile": "C2H3N",
    "ammonia": "H3N",
    "ammonium": "H4N",
    "bromide": "Br",
    "chloride": "Cl",
    "formate": "CHO2",
    "formicacid": "CH2O2",
    "lithium": "Li",
    "methanol": "CH4O",
    "nitrate": "NO3",
    "potassium": "K",
    "sodium": "Na",
    "sodiumacetate": "C2H3NaO2",
    "sodiumformate": "CHNaO2",
    "trifluoroacetate": "C2F3O2",
    "water": "H2O",
}
"""What may stand for a formula. The words in lower case are read in any case."""

_CARRIER_CHARGES = {
    **dict.fromkeys(["H", "[2H]", "H3O", "H4N", "Li", "Na", "K", "Rb", "Cs", "Ag"], 1),
    **dict.fromkeys(["Mg", "Ca", "Sr", "Ba", "Zn"], 2),
    **dict.fromkeys(["F", "Cl", "[37Cl]", "Br", "[81Br]", "I"], -1),
    **dict.fromkeys(["HO", "NO3", "HO4S", "CHO2", "CHO3", "C2H3O2", "C2F3O2"], -1),
}

_BRACKETED = re.compile(
    r"(?:\[(.+)\]|\((.+)\))([1-9][0-9]?[+-]|[+-][1-9][0-9]?|\++|-+)?[.*\u2022\u00b7]?"
)
_BODY = re.compile(r"([1-9][0-9]?)?M((?:[+-][^+-]+)*)([+-]?)")
_TERM = re.compile(r"([+-])([1-9][0-9]{0,2})?(Hexose-H2O(?=[+-]|$)|[^+-]+)")


class AdductError(InputError):
    """Text that is not an adduct, or does not settle the charge."""


class Composition(NamedTuple):
    """What identifies an ion, however it is spelt."""

    molecules: int
    atoms: Atoms
    """Gained (positive) and lost (negative)."""
    charge: int


def tidy_spelling(spelling: str) -> str:
    """Without spaces, and with the dashes of word processors as minus signs."""
    return re.sub("[\u2010-\u2014\u2212]", "-", re.sub(r"\s", "", spelling))


def read_composition(spelling: str, polarity: int = 0) -> Composition:
    """Read a tidy spelling. A polarity of 1 or -1 settles a charge that the terms leave open."""
    bracketed = _BRACKETED.fullmatch(spelling)
    body = _BODY.fullmatch((bracketed[1] or bracketed[2]) if bracketed else spelling)
    if body is None or (bracketed and body[3]):
        raise AdductError(f'cannot read adduct "{spelling}": write it as in M+H or [2M+Na]+')
    try:
        terms = [
            (int(sign + (count or "1")), _term_atoms(group))
            for sign, count, group in _TERM.findall(body[2])
        ]
    except FormulaError as error:
        raise AdductError(f'cannot read adduct "{spelling}": {error}') from None
    if bracketed and bracketed[3]:
        charge = read_charge(bracketed[3])
    elif body[3]:
        # In M+2H2+ the last digit may be a count or a charge, so a bare sign means one charge.
        charge, implied = read_charge(body[3]), _implied_charge(terms)
        if implied not in (None, 0, charge) or (implied is None and spelling[-2].isdigit()):
            charge = 0
    else:
        charge = _implied_charge(terms) or polarity
    if not charge:
        raise AdductError(
            f'the charge of adduct "{spelling}" is not clear: state it as in [M+2H]2+ or [M-CH3]-'
        )
    atoms = summed(*(multiplied(group, count) for count, group in terms))
    return Composition(int(body[1] or 1), atoms, charge)


def _term_atoms(group: str) -> Atoms:
    if group[0].isdigit():
        raise FormulaError(f'unexpected "{group}"')
    return formula_atoms(GROUPS.get(group) or GROUPS.get(group.lower(), group))


def _implied_charge(terms: list[tuple[int, Atoms]]) -> int | None:
    """The charge that the terms carry, or None where they do not tell."""
    total = 0
    for count, atoms in terms:
        charge = _term_charge(atoms)
        if charge is None:
            return None
        total += count * charge
    return total


def _term_charge(atoms: Atoms) -> int | None:
    """That of a usual ion, 0 for a closed-shell molecule, otherwise None."""
    if (formula := write_formula(atoms)) in _CARRIER_CHARGES:
        return _CARRIER_CHARGES[formula]
    if len(atoms) == 1:
        [(symbol, count)] = atoms.items()
        # Na2 is two sodium ions, but H2 may be two protons or a neutral molecule.
        is_carrier = symbol in _CARRIER_CHARGES and symbol != "H"
        return count * _CARRIER_CHARGES[symbol] if is_carrier else None
    return None if has_odd_valence(atoms) else 0


def write_composition(ion: Composition) -> str:
    """The name of an ion by its net gain and loss alone, with lost water shown as such."""
    lost = {symbol for symbol, count in ion.atoms.items() if count < 0}
    waters = -ion.atoms["O"] if lost == {"H", "O"} else 0
    atoms = summed(ion.atoms, {"H": 2 * waters, "O": waters})
    gain = _write_term("+", {symbol: count for symbol, count in atoms.items() if count > 0})
    loss = _write_term("-", {symbol: -count for symbol, count in atoms.items() if count < 0})
    water = f"-{_unless_one(waters)}H2O" if waters else ""
    charge = _unless_one(abs(ion.charge)) + ("+" if ion.charge > 0 else "-")
    return f"[{_unless_one(ion.molecules)}M{gain}{loss}{water}]{charge}"


def _write_term(sign: str, atoms: Atoms) -> str:
    if len(atoms) == 1:
        [(symbol, count)] = atoms.items()
        return f"{sign}{_unless_one(count)}{symbol}"
    return sign + write_formula(atoms) if atoms else ""


def _unless_one(count: int) -> str:
    return "" if count == 1 else str(count)
