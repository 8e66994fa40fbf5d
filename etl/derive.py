"""What the warehouse works out from a record: its structure, masses, kind and contradictions."""

import math
import re
from functools import lru_cache
from typing import Literal, NamedTuple

from etl.formats.record import Record, Reject
from warehouse.chemistry import kinds, structures
from warehouse.chemistry.elements import ELECTRON_MASS
from warehouse.chemistry.formulas import FormulaError, hill_formula, is_generic_formula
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
    inchi: str | None = None
    inchikey: str | None = None
    smiles: str | None = None
    formula: str | None = None
    """In Hill order with isotope labels and no charge sign; as stated for a generic record."""
    monoisotopic_mass: float | None = None
    """The sum of the atoms."""
    charge: int | None = None
    mass_basis: MassBasis | None = None
    search_formula: str | None = None
    """Of the neutral parent, the permanent ion, or the largest component of a salt."""
    search_mass: float | None = None
    search_charge: int | None = None
    """Not 0 only for a permanent ion. None where there is no mass."""
    is_salt: bool = False
    alphabet: Alphabet | None = None
    has_deuterium: bool = False
    is_lipid: bool = False
    is_peptide: bool = False
    lipid_type: str | None = None
    carbons: int | None = None
    double_bonds: int | None = None
    lipid_class: str | None = None
    lipid_species: str | None = None
    lipid_keys: tuple[str, ...] = ()
    conflicts: tuple[Conflict, ...] = ()


def derive(record: Record) -> Derived | Reject:
    """A record is rejected only if it states a structure and none that it states can be read."""
    stated_key = structures.standard_inchikey(record.inchikey) if record.inchikey else None
    try:
        structure = _read_structure(record)
    except structures.GenericStructureError:
        return _with_kind(record, Derived(smiles=record.smiles, formula=record.formula))
    except structures.StructureError as error:
        if stated_key is None:
            return Reject(record.place, str(error), record.accession)
        structure, record = None, record._replace(smiles=None)

    if structure:
        smiles = record.smiles or structure.smiles
        derived = _described(
            structure.inchi, structure.inchikey, smiles, structure.description, "structure"
        )
    else:
        derived = _without_structure(record, stated_key)
    if conflicts := _conflicts(record, stated_key, derived):
        derived = derived._replace(conflicts=conflicts)
    return _with_kind(record, derived)


def _read_structure(record: Record) -> Structure | None:
    """From the first of InChI, molfile and SMILES that gives one."""
    # A drawing of a polymer often shows one unit, and only the formula says that it repeats.
    if record.is_generic or (not record.inchi and is_generic_formula(record.formula)):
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


def _described(
    inchi: str | None, key: str | None, smiles: str | None, masses: Description, basis: MassBasis
) -> Derived:
    return Derived(inchi, key, smiles, *masses[:3], basis, *masses[3:])


def _without_structure(record: Record, key: str | None) -> Derived:
    if record.formula and _readable_formula(record.formula):
        return _described(None, key, record.smiles, describe_formula(record.formula), "formula")
    derived = Derived(inchikey=key, smiles=record.smiles)
    if mass := _stated_mass(record):
        return derived._replace(
            monoisotopic_mass=mass, mass_basis="stated", search_mass=mass, search_charge=0
        )
    return derived


@lru_cache(maxsize=32768)
def _readable_formula(formula: str) -> str | None:
    try:
        return hill_formula(formula)
    except FormulaError:
        return None


def _stated_mass(record: Record) -> float | None:
    """Sources write 0 for a mass that they do not know."""
    return record.mass if record.mass and 0 < record.mass < math.inf else None


def _conflicts(record: Record, stated_key: str | None, derived: Derived) -> tuple[Conflict, ...]:
    found = []
    if (
        record.formula
        and derived.formula
        and record.formula != derived.formula
        and _readable_formula(record.formula) != derived.formula
    ):
        found.append(Conflict("formula", record.formula, derived.formula))
    stated, computed = _stated_mass(record), derived.monoisotopic_mass
    if stated and computed and not _is_same_mass(stated, computed, derived.charge):
        found.append(Conflict("mass", str(stated), f"{computed:.6f}"))
    if stated_key and derived.inchikey and stated_key != derived.inchikey:
        found.append(Conflict("inchikey", stated_key, derived.inchikey))
    return tuple(found)


def _is_same_mass(stated: float, computed: float, charge: int | None) -> bool:
    """Allows for rounding or cutting at the last stated digit, and for an ion's electrons."""
    difference = abs(stated - computed)
    if difference <= MASS_TABLE_SPREAD_DA:
        return True
    decimals = len(f"{stated:.10f}".rstrip("0").partition(".")[2])
    electrons = 1 if charge is None else abs(charge)
    return difference <= MASS_TABLE_SPREAD_DA + 1 / 10.0**decimals + electrons * ELECTRON_MASS


def _with_kind(record: Record, derived: Derived) -> Derived:
    classed = kinds.read_classes(record.classes)
    code = classed.lipid_maps_code
    if lipid_maps_id := _LIPID_MAPS_ID.fullmatch(record.accession):
        # An id starts with the sub class, which older files do not state.
        code = lipid_maps_id[1] if lipid_maps_id[1].startswith(code) else code
    is_classed_lipid = classed.is_lipid or bool(code)
    lipid = _read_lipid(record, derived, code, is_classed_lipid)
    lipid_class = kinds.lipid_class_of(code, lipid.lipid_class if lipid else None)
    if lipid_class == "FA" and kinds.is_small_polar_acid(derived.search_formula):
        lipid_class = None
    if lipid:
        return derived._replace(
            is_lipid=True,
            is_peptide=classed.is_peptide,
            lipid_type=lipid.lipid_type,
            carbons=lipid.carbons,
            double_bonds=lipid.double_bonds,
            lipid_class=lipid_class,
            lipid_species=lipid.species,
            lipid_keys=lipid.keys,
        )
    name = record.name or ""
    is_lipid = is_classed_lipid or has_lipid_head(name)
    is_peptide = classed.is_peptide or kinds.is_peptide_name(name)
    if record.kind:
        is_lipid, is_peptide = record.kind == "lipid", record.kind == "peptide"
    return derived._replace(is_lipid=is_lipid, is_peptide=is_peptide, lipid_class=lipid_class)


def _read_lipid(
    record: Record, derived: Derived, code: str, is_classed_lipid: bool
) -> Lipid | None:
    name = record.name or ""
    lipid = parse_lipid(name) or parse_lipid(record.abbreviation or "")
    if lipid is None and code.startswith("FA01"):
        # LIPID MAPS names many fatty acids by their chain alone.
        lipid = parse_lipid(f"FA {name}")
    if lipid is None and derived.search_formula:
        lipid = kinds.lipid_from_trivial_name(name, derived.search_formula)
    # Where the name is shorthand that cannot be read, a synonym that can has left something out.
    if lipid is None and is_classed_lipid and not has_lipid_head(name):
        lipid = kinds.lipid_from_synonyms(record.synonyms)
    return lipid
