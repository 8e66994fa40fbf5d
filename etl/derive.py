"""What the warehouse works out from a record: its structure, masses, kind and contradictions."""

import math
import re
from functools import lru_cache
from typing import Literal, NamedTuple

from etl.formats.record import Record, Reject
from warehouse.chemistry import kinds, structures
from warehouse.chemistry.elements import ELECTRON_MASS
from warehouse.chemistry.formulas import (
    FormulaError,
    hill_formula,
    is_generic_formula,
    is_polymer_formula,
)
from warehouse.chemistry.lipids import Lipid, has_lipid_head, parse_lipid
from warehouse.chemistry.structures import Structure
from warehouse.chemistry.substances import Alphabet, Description, describe_formula

MASS_TABLE_SPREAD_DA = 0.0002
"""How far the tables of atomic masses that sources use can move the mass of one formula."""

_LIPID_MAPS_ID = re.compile(r"LM([A-Z]{2}[0-9]{4})\w+")

MassBasis = Literal["structure", "formula", "stated"]


class Conflict(NamedTuple):
    kind: Literal["formula", "mass", "inchikey"]
    stated: str
    computed: str


class Derived(NamedTuple):
    inchi: str | None
    inchikey: str | None
    smiles: str | None
    formula: str | None
    """In Hill order with isotope labels and no charge sign; as stated for a generic record."""
    monoisotopic_mass: float | None
    """The sum of the atoms."""
    charge: int | None
    mass_basis: MassBasis | None
    search_formula: str | None
    """Of the neutral parent, the permanent ion, or the largest component of a salt."""
    search_mass: float | None
    search_charge: int | None
    """Not 0 only for a permanent ion. None where there is no mass."""
    is_salt: bool
    alphabet: Alphabet | None
    has_deuterium: bool
    is_lipid: bool
    is_peptide: bool
    lipid_type: str | None
    carbons: int | None
    double_bonds: int | None
    lipid_class: str | None
    lipid_species: str | None
    lipid_keys: tuple[str, ...]
    conflicts: tuple[Conflict, ...]


class _Identity(NamedTuple):
    inchi: str | None
    inchikey: str | None
    smiles: str | None


class _Masses(NamedTuple):
    formula: str | None = None
    monoisotopic_mass: float | None = None
    charge: int | None = None
    mass_basis: MassBasis | None = None
    search_formula: str | None = None
    search_mass: float | None = None
    search_charge: int | None = None
    is_salt: bool = False
    alphabet: Alphabet | None = None
    has_deuterium: bool = False


class _Kind(NamedTuple):
    is_lipid: bool
    is_peptide: bool
    lipid_type: str | None
    carbons: int | None
    double_bonds: int | None
    lipid_class: str | None
    lipid_species: str | None
    lipid_keys: tuple[str, ...]


def derive(record: Record) -> Derived | Reject:
    """A record is rejected only if it states a structure and none that it states can be read."""
    stated_key = structures.standard_inchikey(record.inchikey) if record.inchikey else None
    try:
        structure = _read_structure(record)
    except structures.GenericStructureError:
        masses = _Masses(formula=record.formula)
        return Derived._make((None, None, record.smiles, *masses, *_kind(record, masses), ()))
    except structures.StructureError as error:
        if stated_key is None:
            return Reject(record.place, str(error), record.accession)
        structure, record = None, record._replace(smiles=None)

    if structure:
        identity = _Identity(structure.inchi, structure.inchikey, record.smiles or structure.smiles)
        masses = _masses(structure.description, "structure")
    else:
        identity = _Identity(None, stated_key, record.smiles)
        masses = _masses_without_structure(record)
    conflicts = _conflicts(record, stated_key, identity, masses)
    return Derived._make((*identity, *masses, *_kind(record, masses), conflicts))


def _read_structure(record: Record) -> Structure | None:
    """From the first of InChI, molfile and SMILES that gives one."""
    # A polymer's drawing or InChI often shows one unit, and only the formula says that it repeats.
    is_generic = is_polymer_formula if record.inchi else is_generic_formula
    if record.is_generic or is_generic(record.formula):
        raise structures.GenericStructureError("the record is generic")
    faults = []
    for text, read in (
        (record.inchi, structures.from_inchi),
        (record.molfile, structures.from_molfile),
        (record.smiles, structures.from_smiles),
    ):
        try:
            if text:
                return read(text)
        except structures.GenericStructureError:
            raise
        except structures.EmptyStructureError:
            continue
        except structures.StructureError as error:
            faults.append(str(error))
    if faults:
        raise structures.StructureError("; ".join(faults))
    return None


def _masses(description: Description, basis: MassBasis) -> _Masses:
    formula, mass, charge, *searched = description
    return _Masses._make((formula, mass, charge, basis, *searched))


def _masses_without_structure(record: Record) -> _Masses:
    if record.formula and _readable_formula(record.formula):
        return _masses(describe_formula(record.formula), "formula")
    if mass := _stated_mass(record):
        return _Masses(
            monoisotopic_mass=mass, mass_basis="stated", search_mass=mass, search_charge=0
        )
    return _Masses()


@lru_cache(maxsize=32768)
def _readable_formula(formula: str) -> str | None:
    try:
        return hill_formula(formula)
    except FormulaError:
        return None


def _stated_mass(record: Record) -> float | None:
    """Sources write 0 for a mass that they do not know."""
    return record.mass if record.mass and 0 < record.mass < math.inf else None


def _conflicts(
    record: Record, stated_key: str | None, identity: _Identity, masses: _Masses
) -> tuple[Conflict, ...]:
    found = []
    if (
        record.formula
        and masses.formula
        and record.formula != masses.formula
        and _readable_formula(record.formula) != masses.formula
    ):
        found.append(Conflict("formula", record.formula, masses.formula))
    stated, computed = _stated_mass(record), masses.monoisotopic_mass
    if stated and computed and not _is_same_mass(stated, computed, masses.charge):
        found.append(Conflict("mass", str(stated), f"{computed:.6f}"))
    if stated_key and identity.inchikey and stated_key != identity.inchikey:
        found.append(Conflict("inchikey", stated_key, identity.inchikey))
    return tuple(found)


def _is_same_mass(stated: float, computed: float, charge: int | None) -> bool:
    """Allows for rounding or cutting at the last stated digit, and for an ion's electrons."""
    difference = abs(stated - computed)
    if difference <= MASS_TABLE_SPREAD_DA:
        return True
    decimals = len(f"{stated:.10f}".rstrip("0").partition(".")[2])
    electrons = 1 if charge is None else abs(charge)
    return difference <= MASS_TABLE_SPREAD_DA + 1 / 10.0**decimals + electrons * ELECTRON_MASS


def _kind(record: Record, masses: _Masses) -> _Kind:
    classed = kinds.read_classes(record.classes)
    code = classed.lipid_maps_code
    if lipid_maps_id := _LIPID_MAPS_ID.fullmatch(record.accession):
        # An id starts with the sub class, which older files do not state.
        code = lipid_maps_id[1] if lipid_maps_id[1].startswith(code) else code
    is_classed_lipid = classed.is_lipid or bool(code)
    lipid = _read_lipid(record, masses, code, is_classed_lipid)
    lipid_class = kinds.lipid_class_of(code, lipid.lipid_class if lipid else None)
    if lipid_class == "FA" and kinds.is_small_polar_acid(masses.search_formula):
        lipid_class = None
    if lipid:
        composition = (lipid.lipid_type, lipid.carbons, lipid.double_bonds)
        return _Kind(True, classed.is_peptide, *composition, lipid_class, lipid.species, lipid.keys)
    name = record.name or ""
    is_lipid = is_classed_lipid or has_lipid_head(name)
    is_peptide = classed.is_peptide or kinds.is_peptide_name(name)
    if record.kind:
        is_lipid, is_peptide = record.kind == "lipid", record.kind == "peptide"
    return _Kind(is_lipid, is_peptide, None, None, None, lipid_class, None, ())


def _read_lipid(record: Record, masses: _Masses, code: str, is_classed_lipid: bool) -> Lipid | None:
    name = record.name or ""
    lipid = parse_lipid(name) or parse_lipid(record.abbreviation or "")
    if lipid is None and code.startswith("FA01"):
        # LIPID MAPS names many fatty acids by their chain alone.
        lipid = parse_lipid(f"FA {name}")
    if lipid is None and masses.search_formula:
        lipid = kinds.lipid_from_trivial_name(name, masses.search_formula)
    # Where the name is shorthand that cannot be read, a synonym that can has left something out.
    if lipid is None and is_classed_lipid and not has_lipid_head(name):
        lipid = kinds.lipid_from_synonyms(record.synonyms)
    return lipid
