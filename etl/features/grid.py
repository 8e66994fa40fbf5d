"""A table's cells by column, whatever format they came from, and the notes taken on the way."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice

from etl.features.vocabulary import Layout, find_layout
from etl.formats.delimited import SEPARATOR_NAMES, Row
from etl.formats.tables import Table
from etl.record import Polarity
from warehouse.errors import InputError

MAX_FEATURES = 2_000_000
MAX_CELLS = 50_000_000
PROBED_ROWS = 200
"""How many rows are looked at to tell what kind of value a column holds."""
_LISTED_LINES = 10


@dataclass
class Grid:
    name: str
    header: list[str]
    columns: list[Sequence[str]]
    lines: list[int]
    """Where each row stands in the file."""
    place: Callable[[int], str]
    """Words the position of a line."""
    layout: Layout
    titles: list[list[str]] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    """The row of units below the header, if there is one."""
    polarity: Polarity | None = None
    """Where the file states one for all its features."""
    choices: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    @classmethod
    def from_rows(
        cls, name: str, header: list[str], rows: Iterable[Row], place: Callable[[int], str]
    ) -> "Grid":
        limit = min(MAX_FEATURES, MAX_CELLS // max(len(header), 1))
        kept = list(islice(rows, limit + 1))
        if len(kept) > limit:
            raise InputError(
                f"{name}: the table has over {MAX_FEATURES:,} rows or {MAX_CELLS:,} cells."
                " Split it, or remove the columns of the samples."
            )
        columns: list[Sequence[str]] = list(zip(*(row.cells for row in kept), strict=True))
        lines = [row.line for row in kept]
        return cls(name, header, columns or [()] * len(header), lines, place, find_layout(header))

    @classmethod
    def from_table(cls, table: Table) -> "Grid":
        grid = cls.from_rows(table.name, table.header, table.rows(), table.place)
        grid.titles = table.titles
        if table.sheet is not None:
            grid.choices.append(f'Sheet: "{table.sheet}".')
        if table.other_sheets:
            grid.notices.append(
                f'{table.name}: only the sheet "{table.sheet}" is read, not'
                f" {quote_names(table.other_sheets)}. Name another with --sheet."
            )
        if table.separator:
            separator = SEPARATOR_NAMES.get(table.separator, f'"{table.separator}"')
            grid.choices.append(f"Separator: {separator}.")
        if table.header_line:
            grid.choices.append(f"Header: {'row' if table.sheet else 'line'} {table.header_line}.")
        if table.has_row_names:
            grid.choices.append("The header is one name short, so column 1 holds R's row names.")
        grid.warn(table.short_lines, "fewer fields than the header; the last ones count as empty")
        return grid

    def row(self, position: int) -> list[str]:
        return [column[position] for column in self.columns]

    def label(self, column: int) -> str:
        """The column, as a message names it."""
        return f'"{self.header[column]}"' if self.header[column] else f"column {column + 1}"

    def remove_rows(self, positions: set[int]) -> None:
        if positions:
            kept = [position for position in range(len(self.lines)) if position not in positions]
            self.lines = [self.lines[position] for position in kept]
            self.columns = [[column[position] for position in kept] for column in self.columns]

    def warn(self, lines: Sequence[int], message: str) -> None:
        """Add one notice for all the lines, if there are any."""
        if lines:
            places = ", ".join([self.place(lines[0]), *map(str, lines[1:_LISTED_LINES])])
            more = f" and {len(lines) - _LISTED_LINES:,} more" if len(lines) > _LISTED_LINES else ""
            self.notices.append(f"{places}{more}: {message}.")


def is_comment(text: str) -> bool:
    return text == "#" or text.startswith(("# ", "##"))


def quote_names(names: Iterable[str], limit: int = 20) -> str:
    quoted = [f'"{name[:60]}"' for name in names if name]
    more = f" and {len(quoted) - limit:,} more" if len(quoted) > limit else ""
    return (", ".join(quoted[:limit]) or "the unnamed columns") + more
