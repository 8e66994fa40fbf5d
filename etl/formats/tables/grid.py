"""A table's cells by column, whatever format they came from, and the notes taken on the way."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, compress, islice
from typing import Any

from etl.formats.record import Polarity
from etl.formats.shelf import Shelf, ShelvedColumn, Value
from etl.formats.tables.delimited import SEPARATOR_NAMES, Row
from etl.formats.tables.reader import BadRow, Table
from etl.formats.tables.vocabulary import ExportLayout, find_layout
from warehouse.errors import InputError

MAX_FEATURES = 2_000_000
MAX_CELLS = 200_000_000
PROBED_ROWS = 200
"""How many rows are looked at to tell what kind of value a column holds."""
_LISTED_LINES = 10
_BATCH_BYTES = 64 * 1024 * 1024
_CELL_OVERHEAD_BYTES = 64


@dataclass
class Grid:
    name: str
    header: list[str]
    columns: list[Sequence[str]]
    lines: list[int]
    """Where each row stands in the file."""
    place: Callable[[int], str]
    """Words the position of a line."""
    layout: ExportLayout
    titles: list[list[str]] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    """The row of units below the header, if there is one."""
    polarity: Polarity | None = None
    """Where the file states one for all its features."""
    first_sample: int | None = None
    """Where the format says that the samples are the columns from this one on."""
    void_lines: set[int] = field(default_factory=set)
    """Rows that are not to be used and have had their warning. They stay for the numbering."""
    choices: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    _shelf: Shelf[Sequence[Any]] | None = None
    """Holds the columns of a table that is too large for memory."""
    _chunk_rows: int = 0

    @classmethod
    def from_rows(
        cls, name: str, header: list[str], rows: Iterable[Row], place: Callable[[int], str]
    ) -> "Grid":
        grid = cls(name, header, [()] * len(header), [], place, find_layout(header))
        batches = _batches(name, len(header), rows)
        first, second = next(batches, []), next(batches, None)
        if second:
            grid._chunk_rows = len(first)
            batches = chain(iter([first, second]), batches)
            del first, second
            grid._shelve(batches)
        elif first:
            grid.columns = _transposed(first)
            grid.lines = [row.line for row in first]
        return grid

    def _shelve(self, batches: Iterable[list[Row]]) -> None:
        self._shelf = Shelf()
        columns = [ShelvedColumn[str](self._shelf) for _ in self.header]
        for batch in batches:
            self.lines += (row.line for row in batch)
            for column, cells in zip(columns, _transposed(batch), strict=True):
                column.add_chunk(cells)
        self.columns = list(columns)

    def keep(self, values: Iterable[Value]) -> Sequence[Value]:
        """A value for each row, held as the grid's own columns are."""
        if self._shelf is None:
            return list(values)
        column = ShelvedColumn[Value](self._shelf)
        remaining = iter(values)
        while chunk := list(islice(remaining, self._chunk_rows)):
            column.add_chunk(chunk)
        return column

    @classmethod
    def from_table(cls, table: Table) -> "Grid":
        bad_rows: list[BadRow] = []
        grid = cls.from_rows(table.name, table.header, _emptied(table, bad_rows), table.place)
        if is_mostly_odd(len(bad_rows), len(grid.lines), len(grid.lines)):
            raise InputError(f"{table.place(bad_rows[0].line)}: {bad_rows[0].reason}.")
        if bad_rows:
            grid.void([row.line for row in bad_rows], f"left out: {bad_rows[0].reason}")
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

    def add_column(self, name: str, cells: Iterable[str]) -> None:
        self.header = [*self.header, name]
        self.columns.append(self.keep(cells))
        if self.units:
            self.units = [*self.units, ""]

    def void(self, lines: Sequence[int], message: str) -> None:
        self.warn(lines, message)
        self.void_lines.update(lines)

    def remove_void_rows(self) -> None:
        self.remove_rows({row for row, line in enumerate(self.lines) if line in self.void_lines})

    def label(self, column: int) -> str:
        """The column, as a message names it."""
        return f'"{self.header[column]}"' if self.header[column] else f"column {column + 1}"

    def remove_rows(self, positions: set[int]) -> None:
        if positions:
            is_kept = [position not in positions for position in range(len(self.lines))]
            self.lines = list(compress(self.lines, is_kept))
            self.columns = [self.keep(compress(column, is_kept)) for column in self.columns]

    def warn(self, lines: Sequence[int], message: str) -> None:
        """Add one notice for all the lines, if there are any."""
        if lines := [line for line in lines if line not in self.void_lines]:
            places = ", ".join([self.place(lines[0]), *map(str, lines[1:_LISTED_LINES])])
            more = f" and {len(lines) - _LISTED_LINES:,} more" if len(lines) > _LISTED_LINES else ""
            self.notices.append(f"{places}{more}: {message}.")


def is_mostly_odd(odd_count: int, stated_count: int, row_count: int) -> bool:
    """Whether the fault lies with the whole table or column, and not with some of its rows."""
    return 2 * odd_count > stated_count and (odd_count > 1 or row_count == 1)


def _emptied(table: Table, bad_rows: list[BadRow]) -> Iterator[Row]:
    for row in table.rows_and_bad_rows():
        if isinstance(row, BadRow):
            bad_rows.append(row)
            yield Row(row.line, [""] * len(table.header))
        else:
            yield row


def within_limits(name: str, width: int, rows: Iterable[Value]) -> Iterator[Value]:
    """Pass on the rows of a table, and refuse it once there are too many."""
    remaining = iter(rows)
    yield from islice(remaining, min(MAX_FEATURES, MAX_CELLS // max(width, 1)))
    for _ in remaining:
        raise InputError(
            f"{name}: the table has over {MAX_FEATURES:,} rows or {MAX_CELLS:,} cells."
            " Split it, or remove the columns of the samples."
        )


def _batches(name: str, width: int, rows: Iterable[Row]) -> Iterator[list[Row]]:
    batch, size = [], 0
    for row in within_limits(name, width, rows):
        batch.append(row)
        size += len("".join(row.cells)) + (width + 2) * _CELL_OVERHEAD_BYTES
        if size > _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _transposed(rows: list[Row]) -> list[Sequence[str]]:
    return list(zip(*(row.cells for row in rows), strict=True))


def is_comment(text: str) -> bool:
    return text == "#" or text.startswith(("# ", "##"))


def quote_names(names: Iterable[str], limit: int = 20) -> str:
    quoted = [f'"{name[:60]}"' for name in names if name]
    more = f" and {len(quoted) - limit:,} more" if len(quoted) > limit else ""
    return (", ".join(quoted[:limit]) or "the unnamed columns") + more
