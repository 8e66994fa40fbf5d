"""Finding a column by what it holds or by the user's name for it, and reading its numbers."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from etl.formats.numbers import DecimalMark, is_missing, read_numbers
from etl.formats.tables.advice import GIVE_AN_OPTION, Advice
from etl.formats.tables.grid import Grid, is_mostly_odd, quote_names
from etl.formats.tables.vocabulary import SYNONYMS, find_lower_edges, key_of, split_unit
from warehouse.errors import InputError, UsageError

MAX_MASS_DA = 100_000
LISTED_COLUMNS = 12


class Columns:
    """The columns of a grid. Each is given out for one purpose only."""

    def __init__(self, grid: Grid, decimal: DecimalMark | None, advice: Advice = GIVE_AN_OPTION):
        self.grid = grid
        self.advice = advice
        self.taken: set[int] = set()
        self.decimal = decimal
        """The mark that the user named."""
        self.decimal_hint: DecimalMark | None = None
        """The mark that the masses are written with."""
        self._samples: dict[int, Sequence[float | None]] = {}
        self._by_key: dict[str, list[int]] = defaultdict(list)
        self.edges = find_lower_edges(grid.header)
        for column, name in enumerate(grid.header):
            if column not in self.edges:
                self._by_key[split_unit(name)[0]].append(column)

    def candidates(self, role: str) -> Iterator[int]:
        """The free columns that can play the role and hold any value, best first."""
        layout_columns = self.grid.layout.columns
        claimed = {key_of(name) for names in layout_columns.values() for name in names}
        general = [key for key in map(key_of, SYNONYMS[role]) if key not in claimed]
        for key in [*map(key_of, layout_columns.get(role, ())), *general]:
            for column in self._by_key.get(key, ()):
                if column not in self.taken and self._has_values(column):
                    yield column

    def find(self, role: str) -> int | None:
        return next(self.candidates(role), None)

    def find_only(self, role: str, flag: str) -> int | None:
        """As `find`, but two columns of one name that differ are an error."""
        grid = self.grid
        found = list(self.candidates(role))
        for other in found[1:]:
            is_namesake = key_of(grid.header[other]) == key_of(grid.header[found[0]])
            if is_namesake and list(grid.columns[other]) != list(grid.columns[found[0]]):
                raise InputError(
                    f"{grid.name}: columns {found[0] + 1} and {other + 1} are both called"
                    f" {grid.label(other)}. Give the number of one with {flag}."
                )
        return found[0] if found else None

    def named(self, name: str, flag: str) -> int:
        """The column that the user means: by exact name, by number, or by a looser spelling."""
        header = self.grid.header
        found = (
            [column for column, each in enumerate(header) if each == name]
            or [column for column in range(len(header)) if str(column + 1) == name]
            or [
                column
                for column, each in enumerate(header)
                if each and key_of(each) == key_of(name)
            ]
        )
        if not found:
            raise UsageError(
                f'{self.grid.name}: no column "{name}" among {quote_names(header)}. Check {flag}.'
            )
        if len(found) > 1:
            raise UsageError(
                f"{self.grid.name}: columns {found[0] + 1} and {found[1] + 1} are both called"
                f' "{name}". Give the number of one with {flag}.'
            )
        return found[0]

    def take(self, column: int, purpose: str) -> None:
        self.taken.add(column)
        self.grid.choices.append(f"{purpose}: {self.grid.label(column)}.")

    def report_unused(self) -> None:
        grid = self.grid
        free = (column for column in range(len(grid.header)) if column not in self.taken)
        names = [
            grid.header[each] or f"column {each + 1}" for each in free if self._has_values(each)
        ]
        if names:
            grid.choices.append(f"Columns not used: {quote_names(names, LISTED_COLUMNS)}.")

    def numbers(self, column: int) -> list[float | None]:
        """Text costs its cell, with a warning. A column that is mostly text is an error."""
        values = self.any_numbers(column)
        self.excuse(column, self.unread_rows(column, values), "is not a number")
        return values

    def unread_rows(self, column: int, values: Sequence[float | None]) -> list[int]:
        cells = enumerate(zip(self.grid.columns[column], values, strict=True))
        return [
            row for row, (cell, value) in cells if value is None and cell and not is_missing(cell)
        ]

    def is_mostly(self, column: int, rows: Sequence[int]) -> bool:
        """Whether the rows are most of those that state anything in the column."""
        cells = self.grid.columns[column]
        return bool(rows) and is_mostly_odd(len(rows), sum(map(_has_value, cells)), len(cells))

    def excuse(self, column: int, rows: Sequence[int], fault: str) -> None:
        """Warn of the odd cells of a column, or refuse it if most are odd."""
        grid = self.grid
        if self.is_mostly(column, rows):
            cell, place = grid.columns[column][rows[0]], grid.place(grid.lines[rows[0]])
            raise InputError(f'{place}, {grid.label(column)}: "{cell[:60]}" {fault}.')
        self.warn(column, rows, f"{fault}, and is not used")

    def warn(self, column: int, rows: Sequence[int], message: str) -> None:
        grid = self.grid
        if rows:
            cell = f'"{grid.columns[column][rows[0]][:60]}" in {grid.label(column)}'
            grid.warn([grid.lines[row] for row in rows], f"{cell} {message}")

    def possible_masses(self, column: int, values: list[float | None]) -> list[float | None]:
        odd = [row for row, mass in enumerate(values) if mass and not 0 < mass < MAX_MASS_DA]
        fault = f"is not a mass between 0 and {MAX_MASS_DA:,} (check the decimal mark)"
        self.excuse(column, odd, fault)
        return [mass if mass and 0 < mass < MAX_MASS_DA else None for mass in values]

    def any_numbers(self, column: int) -> list[float | None]:
        """With None for text, of which nothing is said."""
        grid = self.grid
        return read_numbers(
            list(grid.columns[column]),
            lambda position: f"{grid.place(grid.lines[position])}, {grid.label(column)}",
            self.decimal,
            hint=self.decimal_hint,
            allows_text=True,
            remedy=self.advice.decimal_mark,
        )

    def sample_numbers(self, column: int) -> Sequence[float | None]:
        """Read once, though needed both to recognise a sample and to average it."""
        if column not in self._samples:
            self._samples[column] = self.grid.keep(self.any_numbers(column))
        return self._samples[column]

    def _has_values(self, column: int) -> bool:
        """True too in a table without rows, where the header is all there is to go by."""
        cells = self.grid.columns[column]
        return not cells or any(map(_has_value, filter(None, cells)))


def _has_value(cell: str) -> bool:
    # A lone minus sign is a polarity.
    return cell == "-" or not is_missing(cell)


def read_optional_numbers(columns: Columns, column: int, purpose: str) -> list[float | None]:
    """A column that a search can do without, so that any text in it is worth only a notice."""
    columns.take(column, purpose)
    values = columns.any_numbers(column)
    unread = columns.unread_rows(column, values)
    columns.warn(column, unread, "is not a number, and counts as unknown")
    return values
