"""The columns of a library, found by the names in library_columns.toml."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from etl.formats.fields import MISSING_MARKS
from etl.formats.numbers import find_decimal_mark, is_missing
from etl.formats.tables import vocabulary
from etl.formats.tables.advice import GIVE_AN_OPTION, Advice
from etl.formats.tables.columns import Columns, read_optional_numbers
from etl.formats.tables.grid import PROBED_ROWS, Grid
from etl.formats.tables.times import read_times
from etl.formats.tables.vocabulary import (
    TimeUnit,
    count_layout_names,
    key_of,
    split_unit,
    words_of,
)

_NAMES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
DATABASES: dict[str, list[str]] = _NAMES["databases"]
RMT_REFERENCES: list[str] = _NAMES["rmt_references"]

_SHARED_ROLES = (
    "rt", "retention_index", "mz", "adduct", "polarity", "rmt", "mobility", "migration_time",
    "ccs",
)  # fmt: skip
_IDENTIFYING_ROLES = (
    "id", "name", "formula", "mass", "inchi", "inchikey", "smiles", "molfile", "mz", *DATABASES,
)  # fmt: skip
_TOO_HEAVY_IF_GROUPED = re.compile(r"\d{2,3},\d{3}")
_QUALIFIERS = frozenset(_NAMES["qualifiers"])
_SYNONYMS: dict[str, list[str]] = {
    **_NAMES["synonyms"],
    **{
        role: vocabulary.SYNONYMS[role] + _NAMES["synonyms"].get(role, []) for role in _SHARED_ROLES
    },
    **{
        database: [name + ending for name in names for ending in (" ID", "")]
        for database, names in DATABASES.items()
    },
}
_KEYS = {role: list(dict.fromkeys(map(key_of, names))) for role, names in _SYNONYMS.items()}
_KNOWN_KEYS = frozenset(key for keys in _KEYS.values() for key in keys)
_IDENTIFYING_KEYS = frozenset(key for role in _IDENTIFYING_ROLES for key in _KEYS[role])


def _key(name: str) -> str:
    """The known key that a name has as it stands, without its unit, or without its qualifiers."""
    words = words_of(name)
    essential = [word for word in words if word not in _QUALIFIERS] or words[:1]
    keys = (key_of(name), split_unit(name)[0], split_unit(" ".join(essential))[0])
    return next((key for key in keys if key in _KNOWN_KEYS), "")


def has_role(name: str, role: str) -> bool:
    return _key(name) in _KEYS[role]


def count_known_names(cells: list[str]) -> int:
    """How many cells are known column names; 0 unless one of them tells compounds apart."""
    keys = {_key(cell) for cell in cells if not cell[:1].isdigit()} - {""}
    return (len(keys) if keys & _IDENTIFYING_KEYS else 0) + count_layout_names(cells)


class LibraryColumns(Columns):
    """Gives out a role's values, one for each row, with None where there is none."""

    def __init__(
        self, grid: Grid, advice: Advice = GIVE_AN_OPTION, rt_unit: TimeUnit | None = None
    ):
        super().__init__(grid, None, advice)
        self._rt_unit = rt_unit
        self._layout_keys = {
            role: list(map(key_of, names))
            for role, names in grid.layout.columns.items()
            if role in _KEYS
        }
        self._claimed = {key for keys in self._layout_keys.values() for key in keys}
        self._keys = [
            key if (key := key_of(name)) in self._claimed else _key(name) for name in grid.header
        ]
        masses = self._probe("mass", "mz", "ambiguous_mz")
        times = self._probe("rt", "rmt", "mobility", "migration_time")
        self.decimal_hint = find_decimal_mark(masses + times)
        if not self.decimal_hint and any(map(_TOO_HEAVY_IF_GROUPED.fullmatch, masses)):
            self.decimal_hint = ","

    def _probe(self, *roles: str) -> list[str]:
        found = (column for role in roles for column in self.candidates(role))
        return [cell for column in found for cell in self.grid.columns[column][:PROBED_ROWS]]

    def candidates(self, role: str) -> Iterator[int]:
        header = self.grid.header
        general = (key for key in _KEYS[role] if key not in self._claimed)
        for key in [*self._layout_keys.get(role, ()), *general]:
            found = [column for column, each in enumerate(self._keys) if each == key]
            for column in sorted(found, key=lambda column: len(key_of(header[column]))):
                if (
                    column not in self.taken
                    and column not in self.edges
                    and self._has_values(column)
                ):
                    yield column

    def every_text(self, role: str, purpose: str) -> Sequence[tuple[str, ...]]:
        """What all the columns of the role hold, best first."""
        found = list(self.candidates(role))
        for column in found:
            self.take(column, purpose)
        if not found:
            return [()] * len(self.grid.lines)
        rows = zip(*(self.grid.columns[column] for column in found), strict=True)
        return self.grid.keep(tuple(filter(_is_stated, cells)) for cells in rows)

    def text(self, role: str, purpose: str) -> list[str | None]:
        """From the best column of the role."""
        if (column := self.find(role)) is None:
            return self.nothing()
        self.take(column, purpose)
        return [cell if _is_stated(cell) else None for cell in self.grid.columns[column]]

    def first_text(self, role: str, purpose: str) -> Sequence[str | None]:
        """From the best column that the row fills. The entries of one SDF differ in their tags."""
        return self.grid.keep(next(iter(texts), None) for texts in self.every_text(role, purpose))

    def measure(self, role: str, purpose: str) -> list[float | None]:
        column = self.find(role)
        return self.nothing() if column is None else read_optional_numbers(self, column, purpose)

    def masses(self, role: str, purpose: str) -> list[float | None]:
        if (column := self.find(role)) is None:
            return self.nothing()
        return self.possible_masses(column, positive(read_optional_numbers(self, column, purpose)))

    def times(self, role: str, purpose: str) -> list[float | None]:
        """In minutes, by the rule of feature tables."""
        column = self.find(role)
        return (
            self.nothing() if column is None else read_times(self, column, purpose, self._rt_unit)
        )

    def nothing(self) -> list[Any]:
        return [None] * len(self.grid.lines)


def positive(values: Sequence[float | None]) -> list[float | None]:
    """Programs write 0 or -1 for a value that they do not know."""
    return [value if value and value > 0 else None for value in values]


def _is_stated(cell: str) -> bool:
    return cell not in MISSING_MARKS and not is_missing(cell)
