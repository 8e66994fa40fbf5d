"""Finding a column by what it holds or by the user's name for it, and reading its numbers."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from etl.formats.numbers import DecimalMark, is_missing, read_numbers
from etl.formats.tables.advice import GIVE_AN_OPTION, Advice
from etl.formats.tables.grid import Grid, quote_names
from etl.formats.tables.vocabulary import SYNONYMS, key_of, split_unit
from warehouse.errors import InputError, UsageError

MAX_MASS_DA = 100_000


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
        keys = set(map(key_of, grid.header))
        for column, name in enumerate(grid.header):
            key = key_of(name)
            # Beside "rtmax", "rtmin" is where a peak starts and not a time in minutes.
            is_lower_bound = key.endswith("min") and key.removesuffix("min") + "max" in keys
            self._by_key[key if is_lower_bound else split_unit(name)[0]].append(column)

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

    def numbers(self, column: int, allows_text: bool = False) -> list[float | None]:
        grid = self.grid
        return read_numbers(
            list(grid.columns[column]),
            lambda position: f"{grid.place(grid.lines[position])}, {grid.label(column)}",
            self.decimal,
            hint=self.decimal_hint,
            allows_text=allows_text,
            remedy=self.advice.decimal_mark,
        )

    def sample_numbers(self, column: int) -> Sequence[float | None]:
        """Read once, though needed both to recognise a sample and to average it."""
        if column not in self._samples:
            self._samples[column] = self.grid.keep(self.numbers(column, allows_text=True))
        return self._samples[column]

    def _has_values(self, column: int) -> bool:
        """True too in a table without rows, where the header is all there is to go by."""
        cells = self.grid.columns[column]
        # A lone minus sign is a polarity.
        return not cells or any(cell == "-" or not is_missing(cell) for cell in filter(None, cells))


def read_optional_numbers(columns: Columns, column: int, purpose: str) -> list[float | None]:
    """A column that a search can do without, so that text in it is worth only a notice."""
    grid = columns.grid
    columns.take(column, purpose)
    values = columns.numbers(column, allows_text=True)
    rows = zip(grid.lines, grid.columns[column], values, strict=True)
    lines = [line for line, cell, value in rows if value is None and not is_missing(cell)]
    grid.warn(lines, f"{grid.label(column)} is not a number, and counts as unknown")
    return values
