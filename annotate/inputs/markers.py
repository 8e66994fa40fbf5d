"""The markers of a retention index: the RT of each in this run, and its index."""

from typing import NamedTuple

from etl.formats.archives import Input
from etl.formats.tables.grid import Grid, quote_names
from etl.formats.tables.library_columns import LibraryColumns, has_role
from etl.formats.tables.reader import read_table
from etl.formats.tables.times import read_times
from etl.formats.tables.vocabulary import TimeUnit, key_of
from warehouse.errors import InputError


class Markers(NamedTuple):
    rt: list[float]
    """In minutes, and rising."""
    retention_index: list[float]
    choices: list[str]
    notices: list[str]


def read_markers(file: Input, rt_unit: TimeUnit | None = None) -> Markers:
    """A marker that lacks its RT or its index is left out, with a notice."""
    table = read_table(file, lambda cells: sum(has_role(cell, "rt") for cell in cells))
    grid = Grid.from_table(table)
    # Among markers, a plain "index" can only be the retention index.
    if not any(has_role(name, "retention_index") for name in grid.header):
        grid.header = ["RI" if key_of(name) == "index" else name for name in grid.header]
    columns = LibraryColumns(grid)
    rt_column = columns.find("rt")
    if rt_column is None or columns.find("retention_index") is None:
        raise InputError(
            f'{file.name}: markers need the columns "rt" and "retention_index", with values,'
            f" but there are {quote_names(table.header)}."
        )
    rts = read_times(columns, rt_column, "Marker RT", rt_unit)
    indices = columns.measure("retention_index", "Marker index")
    columns.report_unused()
    markers, incomplete_lines = [], []
    for line, rt, index in zip(grid.lines, rts, indices, strict=True):
        if rt is None or index is None:
            incomplete_lines.append(line)
        else:
            markers.append((rt, index))
    grid.warn(incomplete_lines, "no RT or no index, so the marker is left out")
    if len({rt for rt, _ in markers}) < 2:
        raise InputError(f"{file.name}: a retention index needs two markers with different RTs.")
    markers.sort()
    return Markers(
        [rt for rt, _ in markers], [index for _, index in markers], grid.choices, grid.notices
    )
