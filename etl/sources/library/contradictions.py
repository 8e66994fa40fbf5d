"""Stated values that cannot be read or that disagree, as happens in lists that people keep."""

from collections.abc import Iterator
from contextlib import suppress

from etl.derive import Derived, derive
from etl.formats.fields import INCHIKEY
from etl.formats.record import Ion, Notice, Record
from warehouse.chemistry.adducts import mass_to_mz
from warehouse.chemistry.formulas import (
    FormulaError,
    element_counts,
    formula_atoms,
    is_generic_formula,
)
from warehouse.chemistry.substances import Description, describe_formula
from warehouse.errors import InputError

MEASURING_ERROR_DA = 0.01
"""How far a stated mass may be from the computed one, beyond its rounding."""


def check_row(row: Record) -> Iterator[Record | Notice]:
    """Warn of each value that cannot be read or that the row's chemistry denies. Then yield it."""
    yield from _check_identifiers(row)
    ions = [ion for ion in row.ions if ion.adduct and ion.mz]
    is_generic = row.formula and is_generic_formula(row.formula)
    known = _describe(row) if (row.mass or ions) and not is_generic else None
    masses = [known.mass, known.search_mass] if known else [row.mass] if row.mass else []
    if known and row.mass and not _is_among(row.mass, masses):
        yield Notice(
            row.place,
            f"the mass is {row.mass}, but that of {known.formula}, which counts, is"
            f" {masses[0]:.4f}.",
        )
    is_charged = bool(known and known.search_charge)
    faults = [_fault(ion, masses, is_charged) for ion in ions if masses and not is_generic]
    # A row of a CCS table is no standard, unless it has a retention too.
    is_only_ccs = row.cross_sections and not any(ion.rt or ion.retention_index for ion in row.ions)
    outcome = "Its CCS is not used." if is_only_ccs else "The stated m/z is kept: check it."
    yield from (Notice(row.place, f"{fault}. {outcome}") for fault in faults if fault)
    if is_only_ccs and known:
        row = row._replace(ions=())
    yield row._replace(cross_sections=()) if is_only_ccs and any(faults) else row


def _check_identifiers(row: Record) -> Iterator[Notice]:
    if row.inchikey and not INCHIKEY.fullmatch(row.inchikey.upper()):
        yield Notice(row.place, f'"{row.inchikey[:60]}" is not an InChIKey, and is not used.')
    if row.formula and not is_generic_formula(row.formula) and not _atoms(row.formula):
        yield Notice(
            row.place, f'the formula "{row.formula[:60]}" cannot be read, and is not used.'
        )


def _describe(row: Record) -> Description | None:
    """By the formula where there is one, which is far quicker than building the molecule."""
    if row.formula and _atoms(row.formula):
        return describe_formula(row.formula)
    derived = derive(row) if row.inchi or row.molfile or row.smiles else None
    if isinstance(derived, Derived) and derived.mass_basis == "structure":
        stated = derived._asdict() | {"mass": derived.monoisotopic_mass}
        return Description._make(stated[name] for name in Description._fields)
    return None


def _fault(ion: Ion, masses: list[float], is_charged: bool) -> str | None:
    # An adduct that cannot be read has had its warning.
    with suppress(InputError):
        expected = [mass_to_mz(mass, ion.adduct or "") for mass in masses]
        # People list a permanent ion under [M+H]+ with its own mass.
        if ion.mz and not _is_among(ion.mz, expected + masses * is_charged):
            return (
                f"the m/z is {ion.mz}, but {ion.adduct} of this compound is at {expected[-1]:.4f}"
            )
    return None


def _is_among(stated: float, computed: list[float]) -> bool:
    decimals = len(f"{stated:.10f}".rstrip("0").partition(".")[2])
    return any(abs(stated - each) <= MEASURING_ERROR_DA + 10**-decimals for each in computed)


def check_structure(record: Record) -> Iterator[Record | Notice]:
    """Yield the record after any warning. A label that only the formula shows is kept."""
    has_structure = record.inchi or record.molfile or record.smiles
    stated = _atoms(record.formula) if has_structure else None
    derived = derive(record) if stated or (has_structure and record.inchikey) else None
    if isinstance(derived, Derived):
        for conflict in derived.conflicts:
            if conflict.kind == "inchikey":
                yield Notice(
                    record.place,
                    f"the InChIKey is {conflict.stated}, but that of the structure, which counts,"
                    f" is {conflict.computed}.",
                )
        if (record.inchi or record.smiles) and derived.inchikey and not derived.inchi:
            yield Notice(record.place, "the structure cannot be read, so only its key is used.")
    if stated and isinstance(derived, Derived):
        drawn = _atoms(derived.formula)
        if drawn and _lacks_labels(drawn, stated):
            yield Notice(
                record.place,
                f"the structure lacks the isotope labels of {record.formula}, and is left out.",
            )
            record = record._replace(inchi=None, inchikey=None, molfile=None, smiles=None)
        elif drawn and stated not in (drawn, _atoms(derived.search_formula)):
            yield Notice(
                record.place,
                f"the formula is {record.formula}, but the structure, which counts, is"
                f" {derived.formula}.",
            )
    yield record


def _atoms(formula: str | None) -> dict[str, int] | None:
    try:
        return formula_atoms(formula) if formula else None
    except FormulaError:
        return None


def _lacks_labels(drawn: dict[str, int], stated: dict[str, int]) -> bool:
    """Whether the structure is that of the unlabelled compound, or of one of its salts."""
    return drawn == element_counts(drawn) and stated != element_counts(stated)
