"""A library's table or SDF as a grid of cells, so that one set of rules reads both."""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.copies import Copy
from etl.formats.exported import RELEASE_FIELD
from etl.formats.numbers import is_missing
from etl.formats.recognise import Content
from etl.formats.record import Reject
from etl.formats.sdf import read_sdf
from etl.formats.shelf import Shelf
from etl.formats.tables.delimited import Row
from etl.formats.tables.dialects import in_plain_shape
from etl.formats.tables.grid import Grid, is_comment, quote_names, within_limits
from etl.formats.tables.library_columns import count_known_names, has_role
from etl.formats.tables.mwtab import is_mwtab, read_mwtab
from etl.formats.tables.reader import BadRow, Table, read_table
from etl.formats.tables.vocabulary import is_unit, key_of
from etl.formats.text import head_text
from etl.sources.library.headless import read_without_header
from etl.sources.library.parquet import read_parquet_grid
from warehouse.errors import InputError

MAX_SDF_TAGS = 5000

_LONGEST_UNIT = len("(minutes)")


def read_grid(file: Input, content: Content) -> tuple[Grid, list[Reject]]:
    """The grid, and the rows whose fields do not fit its columns."""
    if content.format == "parquet":
        return read_parquet_grid(file), []
    if is_mwtab(file):
        return _without_void_rows(read_mwtab(file, file.hints.encoding)), []
    # A table that has molfiles, or a line of $$$$, in its cells looks like an SDF.
    first_cells = re.split(r"[\t,;|]", head_text(file).partition("\n")[0])
    is_header = any(cell == RELEASE_FIELD or has_role(cell, "molfile") for cell in first_cells)
    if content.format == "sdf" and not is_header:
        return _read_sdf_grid(file), []
    return _read_table_grid(file)


def _read_sdf_grid(file: Input) -> Grid:
    """One column for each tag, and one each for the title and the drawing."""
    shelf = Shelf[dict[str, str]]()
    tickets: list[tuple[int, int]] = []
    tags: dict[str, None] = {}
    for entry in within_limits(file.name, 1, read_sdf(file)):
        drawn = {"title": entry.title, "molfile": entry.molfile or ""}
        cells = entry.fields | {tag: text for tag, text in drawn.items() if text}
        tickets.append((int(entry.place.rpartition(" ")[2]), shelf.put(cells)))
        tags |= dict.fromkeys(cells)
        if len(tags) > MAX_SDF_TAGS:
            raise InputError(f"{file.name}: the entries have over {MAX_SDF_TAGS:,} different tags.")
    header = list(tags)
    entries = ((line, shelf.get(ticket)) for line, ticket in tickets)
    rows = (Row(line, [cells.get(tag, "") for tag in header]) for line, cells in entries)
    return Grid.from_rows(file.name, header, rows, lambda line: f"{file.name}, line {line}")


def _read_table_grid(file: Input) -> tuple[Grid, list[Reject]]:
    copy = Copy.of(file)
    encoding = file.hints.encoding
    table = read_table(copy.open(), count_known_names, encoding=encoding)
    if not table.is_header_recognised:
        table = read_without_header(table, copy, encoding)
    rejects: list[Reject] = []
    grid = Grid.from_rows(file.name, table.header, _sound_rows(table, rejects), table.place)
    if table.header_line is None:
        grid.choices.append("There is no header, so the columns are named after their values.")
    if table.other_sheets:
        grid.notices.append(
            f'{file.name}: only the sheet "{table.sheet}" is read, not'
            f" {quote_names(table.other_sheets)}."
        )
    grid.warn(table.short_lines, "fewer fields than the header; the last ones count as empty")
    _remove_other_rows(grid)
    return _without_void_rows(in_plain_shape(grid)), rejects


def _without_void_rows(grid: Grid) -> Grid:
    grid.remove_void_rows()
    return grid


def _sound_rows(table: Table, rejects: list[Reject]) -> Iterator[Row]:
    for row in within_limits(table.name, len(table.header), table.rows_and_bad_rows()):
        if isinstance(row, BadRow):
            rejects.append(Reject(table.place(row.line), row.reason))
        elif row.has_stray_quote:
            # MySQL can write a null as "N with no closing quote. As SMILES, that would be ammonia.
            yield Row(row.line, ["" if cell == "N" else cell for cell in row.cells])
        else:
            yield row


def _remove_other_rows(grid: Grid) -> None:
    """Take out comments, repeats of the header, a row of totals and a row of units."""
    others = {
        position
        for position, first in enumerate(grid.columns[0])
        if is_comment(first) or (first == grid.header[0] and grid.row(position) == grid.header)
    }
    if grid.lines and key_of(grid.columns[0][-1]) in ("total", "totals", "grandtotal"):
        others.add(len(grid.lines) - 1)
    grid.warn([grid.lines[position] for position in sorted(others)], "not a compound, so left out")
    if grid.lines and all(is_missing(cell) or _is_unit(cell) for cell in grid.row(0)):
        grid.units = grid.row(0)
        grid.choices.append("The row below the header holds units.")
        others.add(0)
    grid.remove_rows(others)


def _is_unit(cell: str) -> bool:
    """A name or a SMILES may start and end with a bracket too, but is longer."""
    return is_unit(cell) and len(cell) <= _LONGEST_UNIT
