"""Standards whose formula and structure disagree, as happens in lists that people keep."""

from collections.abc import Iterator

from etl.derive import derive
from etl.formats.record import Notice, Record, Reject
from warehouse.chemistry.formulas import FormulaError, element_counts, formula_atoms


def check_structure(record: Record) -> Iterator[Record | Notice]:
    """Yield the record after any warning. A label that only the formula shows is kept."""
    has_structure = record.inchi or record.molfile or record.smiles
    stated = _atoms(record.formula) if has_structure else None
    derived = derive(record) if stated else None
    if stated and derived and not isinstance(derived, Reject):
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
