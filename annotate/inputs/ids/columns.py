"""Which columns of a table identify its compounds."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from etl.formats.numbers import is_missing
from etl.formats.tables.vocabulary import count_layout_names
from warehouse.errors import InputError, UsageError

SELF_EVIDENT_ID = re.compile(
    r"HMDB\d+|(cpd:)?[CDG]\d{5}|LM[A-Z]{2}\w{8,10}|[A-Z]{14}-[A-Z]{10}-[A-Z]|\d{2,7}-\d\d-\d"
    r"|(CHEBI|CID|pubchem|metlin|mzdepot|kegg|hmdb):\w+",
    re.IGNORECASE,
)
"""An id that cannot be a name, a count or an id of another database."""
NUMBER = re.compile(r"\d+(\.0)?")

_SAMPLE_CELLS = 200
# The surest first.
_DATABASES = {
    "inchikey": "(standard)?inchikey(dtxcid)?",
    "inchi": "(standard)?inchi(string)?",
    "kegg": "kegg(compound|cpd)?",
    "hmdb": "hmdb",
    "lipidmaps": "lipidmaps|lmsd|lm",
    "chebi": "chebi",
    "pubchem": "pubchem(cid|compound)?|cid",
    "metlin": "metlin",
    "cas": "cas(rn|no)?(dtxsid)?",
}
_DATABASE_HEADINGS = {
    database: re.compile(f"({pattern})(ids?|identifier|accession|number|code|entry)?")
    for database, pattern in _DATABASES.items()
}
_ID_HEADING = re.compile(r"(compound|metabolite|database|db)?(id|identifier|accession)s?|query")
_NAME_HEADING = re.compile(
    r"(compound|metabolite|lipid|common|molecule|chemical|biochemical|refmet)?names?"
    r"|(compound|metabolite|lipid)s?|biochemical|metaboliteidentification|preferredname(dtxsid)?"
)


class IdColumn(NamedTuple):
    position: int
    database: str | None
    """What a bare number in it is."""


def fold(heading: str) -> str:
    return re.sub(r"[^a-z0-9]", "", heading.lower())


def is_name_heading(heading: str) -> bool:
    return _NAME_HEADING.fullmatch(fold(heading)) is not None


def count_id_headings(cells: list[str]) -> int:
    patterns = (*_DATABASE_HEADINGS.values(), _ID_HEADING, _NAME_HEADING)
    count = sum(any(each.fullmatch(fold(cell)) for each in patterns) for cell in set(cells))
    return count + count_layout_names(cells)


def named_column(name: str, header: Sequence[str], wanted: str, takes_numbers: bool) -> IdColumn:
    """The column that the user chose, by its heading or by its number from 1."""
    by_number = {str(position + 1): position for position in range(len(header))}
    by_heading = {fold(heading): position for position, heading in enumerate(header) if heading}
    position = (by_number | by_heading).get(fold(wanted))
    if position is None:
        raise UsageError(f'{name}: no column "{wanted}" among {_listed(header)}.')
    return IdColumn(position, _databases(header, takes_numbers)[position])


def find_id_columns(
    name: str, header: Sequence[str], rows: Sequence[Sequence[str]], takes_numbers: bool
) -> list[IdColumn]:
    """The columns to try for each row, the surest first.

    `takes_numbers` says that the user has named the database of bare numbers. Otherwise a column
    of numbers called "ID" or "Identifier" is some program's own numbering.
    """
    databases = _databases(header, takes_numbers)
    columns = [
        IdColumn(position, database)
        for database in (*_DATABASES, "mzdepot")
        for position in range(len(header))
        if databases[position] == database and _has_values(rows, position)
    ]
    ids = [i for i, heading in enumerate(header) if _ID_HEADING.fullmatch(fold(heading))]
    names = [i for i, heading in enumerate(header) if is_name_heading(heading)]
    # Beside columns that are named after databases, a code of the user's own may look like an id.
    unnamed = [i for i in ids if fold(header[i]).startswith(("database", "db"))]
    columns += [
        IdColumn(position, None)
        for position in (unnamed if columns else range(len(header)))
        if is_mostly(SELF_EVIDENT_ID, rows, position)
    ]
    if columns:
        return list(dict.fromkeys([*columns, *(IdColumn(position, None) for position in names)]))

    if names and not takes_numbers:
        ids = [position for position in ids if not is_mostly(NUMBER, rows, position)]
    empty = [position for position, database in enumerate(databases) if database]
    if positions := ids + names or empty or ([0] if len(header) == 1 else []):
        return [IdColumn(position, None) for position in positions]
    raise InputError(f"{name}: no column of ids among {_listed(header)}. Name it with --id-column.")


def _has_values(rows: Sequence[Sequence[str]], position: int) -> bool:
    return not all(is_missing(row[position]) for row in rows)


def is_mostly(pattern: re.Pattern[str], rows: Sequence[Sequence[str]], position: int) -> bool:
    cells = [row[position] for row in rows[:_SAMPLE_CELLS] if not is_missing(row[position])]
    return 2 * sum(bool(pattern.fullmatch(cell)) for cell in cells) > len(cells)


def _databases(header: Sequence[str], takes_numbers: bool) -> list[str | None]:
    """Our results have inchikey beside compound_id. Other programs number their compounds too."""
    is_ours = "inchikey" in header or (list(header) == ["compound_id"] and not takes_numbers)
    return [
        "mzdepot" if is_ours and heading == "compound_id" else database_of(heading)
        for heading in header
    ]


def database_of(heading: str) -> str | None:
    matches = (each for each in _DATABASES if _DATABASE_HEADINGS[each].fullmatch(fold(heading)))
    return next(matches, None)


def _listed(header: Sequence[str]) -> str:
    named = [f'"{heading[:40]}"' for heading in header[:30] if heading]
    return ", ".join(named) or f"the {len(header)} columns"
