"""Masses of the elements and their isotopes, as RDKit tabulates them."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

ELECTRON_MASS = 0.000548579909065
"""In daltons (CODATA 2018)."""

_HEAVIEST_ELEMENT = 118


class Isotope(NamedTuple):
    symbol: str
    """As written in a formula: `C` for the most abundant isotope, `[13C]` for a stated one."""
    element: str
    mass_number: int | None
    mass: float
    abundance: float
    """The fraction found in nature, from 0 to 1."""


@cache
def _periodic_table() -> Any:
    # RDKit is slow to import, and a search never needs it.
    from rdkit import Chem

    return Chem.GetPeriodicTable()


@cache
def isotopes() -> dict[str, Isotope]:
    """Every element and every isotope, by symbol."""
    table = _periodic_table()
    found = {}
    for number in range(1, _HEAVIEST_ELEMENT + 1):
        element = table.GetElementSymbol(number)
        for mass_number in range(number, 3 * number + 10):
            if mass := table.GetMassForIsotope(number, mass_number):
                symbol = f"[{mass_number}{element}]"
                abundance = table.GetAbundanceForIsotope(number, mass_number) / 100
                found[symbol] = Isotope(symbol, element, mass_number, mass, abundance)
        # For some man-made elements RDKit lists no such isotope, only its mass.
        unlisted = Isotope(element, element, None, table.GetMostCommonIsotopeMass(number), 0.0)
        commonest = found.get(f"[{table.GetMostCommonIsotope(number)}{element}]", unlisted)
        found[element] = commonest._replace(symbol=element, mass_number=None)
    return found


def isotope_symbol(element: str, mass_number: int) -> str | None:
    """`[13C]` for carbon 13, plain `C` for carbon 12, None for an isotope that does not exist."""
    isotope = isotopes().get(f"[{mass_number}{element}]")
    if isotope is None:
        return None
    return element if isotope.mass == isotopes()[element].mass else isotope.symbol


def rounded_atomic_weight(element: str) -> int:
    """The mass number from which an InChI counts isotope shifts."""
    return round(float(_periodic_table().GetAtomicWeight(element)))


def isotope_rows() -> Iterator[dict[str, Any]]:
    """The rows of `mzdepot_store.isotope`."""
    return (isotope._asdict() for isotope in isotopes().values())
