"""Adducts: the registered ones of `adducts.csv`, and any other that is well formed."""

import csv
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from warehouse.chemistry.adduct_notation import (
    GROUPS,
    MAX_ADDUCT_LENGTH,
    AdductError,
    Composition,
    read_composition,
    tidy_spelling,
    write_composition,
)
from warehouse.chemistry.elements import ELECTRON_MASS
from warehouse.chemistry.formulas import atoms_mass

_POLARITIES = {"positive": 1, "negative": -1, "neutral": 0, None: 0}


class Adduct(NamedTuple):
    """An ion of a molecule of mass M, with m/z = molecules * M / |charge| + mz_shift."""

    adduct: str
    """The canonical name."""
    molecules: int
    charge: int
    mz_shift: float


NEUTRAL = Adduct("M", 1, 0, 0.0)


class _Registered(NamedTuple):
    ion: Adduct
    cmm_name: str | None
    is_default: bool
    spellings: tuple[str, ...]


def _adduct(name: str, ion: Composition) -> Adduct:
    mz_shift = (atoms_mass(ion.atoms) - ion.charge * ELECTRON_MASS) / abs(ion.charge)
    return Adduct(name, ion.molecules, ion.charge, mz_shift)


@cache
def _registry() -> list[_Registered]:
    lines = Path(__file__).with_suffix(".csv").read_text(encoding="utf-8").splitlines()
    entries = []
    for row in csv.DictReader(lines):
        spellings = [row["adduct"], row["cmm_name"], *row["aliases"].split()]
        ion = NEUTRAL
        if row["adduct"] != NEUTRAL.adduct:
            composition = read_composition(row["adduct"])
            ion = _adduct(row["adduct"], composition)
            # Every unlisted spelling of the ion finds its registered name through this one.
            spellings.append(write_composition(composition))
        distinct = tuple(dict.fromkeys(filter(None, spellings)))
        entries.append(
            _Registered(ion, row["cmm_name"] or None, row["is_default"] == "yes", distinct)
        )
    return entries


@cache
def _by_spelling() -> dict[str, Adduct]:
    return {spelling: entry.ion for entry in _registry() for spelling in entry.spellings}


@lru_cache(maxsize=1024)
def parse_adduct(spelling: str, mode: str | None = None) -> Adduct:
    """Read an adduct such as `M+H` or `[M+2Na]2+`.

    A mode of `positive` or `negative` settles a charge that the spelling leaves open, and
    refuses an ion of the other sign.
    """
    if mode not in _POLARITIES:
        raise AdductError(f'mode must be positive, negative or neutral, not "{mode}"')
    if len(spelling) > MAX_ADDUCT_LENGTH:
        raise AdductError(f"an adduct may have at most {MAX_ADDUCT_LENGTH} characters")
    tidy = tidy_spelling(spelling)
    ion = _by_spelling().get(tidy)
    if ion is None:
        composition = read_composition(tidy, _POLARITIES[mode])
        name = write_composition(composition)
        ion = _by_spelling().get(name) or _adduct(name, composition)
    if ion.charge * _POLARITIES[mode] < 0:
        raise AdductError(f"{spelling} is not an adduct of {mode} mode")
    return ion


def mass_to_mz(mass: float, adduct: str) -> float:
    """The m/z at which a neutral molecule of this mass appears as the adduct."""
    ion = parse_adduct(adduct)
    return ion.molecules * mass / (abs(ion.charge) or 1) + ion.mz_shift


def mz_to_mass(mz: float, adduct: str) -> float:
    """The mass of the neutral molecule that appears at this m/z as the adduct."""
    ion = parse_adduct(adduct)
    return (mz - ion.mz_shift) * (abs(ion.charge) or 1) / ion.molecules


def adduct_rows() -> Iterator[dict[str, Any]]:
    """The rows of `mzdepot_store.adduct`."""
    for position, entry in enumerate(_registry(), start=1):
        yield entry.ion._asdict() | {
            "cmm_name": entry.cmm_name,
            "position": position,
            "is_default": entry.is_default,
        }


def alias_rows() -> Iterator[dict[str, Any]]:
    """The rows of `mzdepot_store.adduct_alias`, in which each canonical name is an alias too."""
    return ({"alias": alias, "adduct": ion.adduct} for alias, ion in _by_spelling().items())


def group_rows() -> Iterator[dict[str, Any]]:
    """The rows of `mzdepot_store.adduct_group`."""
    return ({"abbreviation": name, "formula": formula} for name, formula in GROUPS.items())
