"""What a mass spectrometer sees of a substance that may be an ion, a salt or a metal complex."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from warehouse.chemistry.formulas import (
    Atoms,
    Component,
    atoms_mass,
    element_counts,
    has_odd_valence,
    parse_formula,
    summed,
    total_atoms,
    write_formula,
)
from warehouse.errors import InputError

Alphabet = Literal["CHNOPS", "CHNOPSCl", "all"]

_CHNOPS = frozenset("CHNOPS")
_HALOGENS = frozenset({"F", "Cl", "Br", "I"})
_NONMETALS = _CHNOPS | _HALOGENS | {"B", "Si", "As", "Se", "Te", "He", "Ne", "Ar", "Kr", "Xe"}
_COUNTER_CATIONS = {"Li": 1, "Na": 1, "K": 1, "Rb": 1, "Cs": 1, "Ca": 2, "Sr": 2, "Ba": 2}
_SALT_FORMING_METALS = frozenset({"Mg", "Al", "Mn", "Fe", "Co", "Ni", "Cu", "Zn", "Ag", "Cd", "Pb"})
_SMALL_LIGANDS = frozenset({"CN", "CO", "NO", "H3N", "O", "S"})


class Substance(NamedTuple):
    """A substance as an InChI lays it out."""

    components: tuple[Component, ...]
    protons: int = 0
    """Added to the components as a whole, or removed from them."""
    exchanged: Atoms | None = None
    """Deuterium and tritium in place of exchangeable hydrogen."""


class Description(NamedTuple):
    """The whole substance, and the form of it that searches look for."""

    formula: str
    mass: float
    charge: int | None
    search_formula: str
    search_mass: float
    search_charge: int
    is_salt: bool
    alphabet: Alphabet
    has_deuterium: bool


def describe(substance: Substance) -> Description:
    whole = _atoms(substance)
    if not whole or min(whole.values()) < 0:
        raise InputError("it loses more protons than it has")
    main, is_salt = _without_counter_ions(substance)
    parent = _without_proton_charge(main)
    searched = _atoms(parent)
    if not searched or min(searched.values()) < 0:
        # The proton itself has no parent.
        parent, searched = substance, whole
    return Description(
        formula=write_formula(whole),
        mass=atoms_mass(whole),
        charge=_charge(substance),
        search_formula=write_formula(searched),
        search_mass=atoms_mass(searched),
        search_charge=_charge(parent),
        is_salt=is_salt,
        alphabet=_alphabet(searched),
        has_deuterium="[2H]" in searched,
    )


@lru_cache(maxsize=32768)
def describe_formula(formula: str) -> Description:
    """Describe a substance of which only the formula is known.

    With no structure to tell, an anion is taken for a deprotonated acid, and a cation for a
    permanent one: it then matches at the same m/z as a protonated base would.
    """
    components, charge = parse_formula(formula)
    atoms = total_atoms(components)
    main = _largest(components)
    is_salt = len(components) > 1 and not _is_complex(components)
    if is_salt:
        balance = (charge or 0) - sum(
            part.copies * _lone_ion_charge(part) for part in components if part is not main
        )
        own_charge = _lone_ion_charge(main) or int(balance / main.copies)
        if own_charge % 2 and not has_odd_valence(main.atoms):
            # As in C2H4O2.Na, the formula already shows the neutral acid.
            own_charge = 0
        searched = _from_formula(main.atoms, own_charge)
    else:
        searched = _from_formula(atoms, charge or 0)
    return describe(searched)._replace(
        formula=write_formula(atoms), mass=atoms_mass(atoms), charge=charge, is_salt=is_salt
    )


def _from_formula(atoms: Atoms, charge: int) -> Substance:
    if charge < 0:
        return Substance((Component(summed(atoms, {"H": -charge})),), protons=charge)
    return Substance((Component(atoms, 1, charge),))


def _lone_ion_charge(part: Component) -> int:
    """The charge that goes unwritten in a salt such as `C2H3O2.Na` or `C5H14NO.Cl`."""
    if len(part.atoms) > 1:
        return 0
    [(symbol, count)] = part.atoms.items()
    if symbol in _HALOGENS:
        return -count
    return count * (_COUNTER_CATIONS | {"Mg": 2, "Zn": 2, "Al": 3}).get(symbol, 0)


def _atoms(substance: Substance) -> Atoms:
    atoms = summed(total_atoms(substance.components), {"H": substance.protons})
    for symbol, count in (substance.exchanged or {}).items():
        replaced = max(0, min(count, atoms.get("H", 0)))
        atoms = summed(atoms, {symbol: replaced, "H": -replaced})
    return atoms


def _charge(substance: Substance) -> int:
    return substance.protons + sum(part.copies * part.charge for part in substance.components)


def _without_counter_ions(substance: Substance) -> tuple[Substance, bool]:
    """The part that is searched, and whether anything was left out."""
    components = substance.components
    if sum(part.copies for part in components) <= 1:
        return substance, False
    if _is_complex(components):
        bound = tuple(part for part in components if _metal(part) not in _COUNTER_CATIONS)
        return substance._replace(components=bound), len(bound) < len(components)
    # An InChI writes each component with its acidic protons, so the largest is already the parent.
    return substance._replace(
        components=(_largest(components)._replace(copies=1),), protons=0
    ), True


def _without_proton_charge(substance: Substance) -> Substance:
    """Add or remove protons as far as that brings the net charge towards zero."""
    charge, protons = _charge(substance), substance.protons
    if charge * protons <= 0:
        return substance
    explained = min(charge, protons, key=abs)
    return substance._replace(protons=protons - explained)


def _largest(components: Sequence[Component]) -> Component:
    """By atoms other than hydrogen, so that iodide does not outweigh a small organic cation."""

    def size(part: Component) -> tuple[int, float]:
        elements = element_counts(part.atoms)
        return elements.total() - elements["H"], atoms_mass(part.atoms)

    return max(components, key=size)


def _metal(part: Component) -> str | None:
    elements = element_counts(part.atoms).keys()
    return next(iter(elements)) if len(elements) == 1 and not elements & _NONMETALS else None


def _is_complex(components: Sequence[Component]) -> bool:
    """Whether a metal holds the components together. An InChI cuts every bond to a metal."""
    centres = [part for part in components if _metal(part) not in (None, *_COUNTER_CATIONS)]
    if not centres:
        return False
    if any(_metal(part) not in _SALT_FORMING_METALS for part in centres):
        return True
    centre_count = sum(part.copies for part in centres)
    copies: Counter[str] = Counter()
    for part in components:
        copies[write_formula(part.atoms)] += part.copies
    for part in components:
        elements = element_counts(part.atoms)
        is_chelator = elements["N"] >= 2 and copies[write_formula(part.atoms)] <= centre_count
        is_carbon_bound = elements.keys() == {"C", "H"}
        if is_chelator or is_carbon_bound or write_formula(elements) in _SMALL_LIGANDS:
            return True
    return False


def _alphabet(atoms: Atoms) -> Alphabet:
    others = element_counts(atoms).keys() - _CHNOPS
    if not others:
        return "CHNOPS"
    return "CHNOPSCl" if others == {"Cl"} else "all"
