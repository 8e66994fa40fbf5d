"""Tables of peaks that are named by their m/z and RT, with the samples in columns or in rows."""

import re
from collections.abc import Sequence

from etl.formats.numbers import is_number
from etl.formats.tables.delimited import Row
from etl.formats.tables.grid import PROBED_ROWS, Grid
from etl.formats.tables.vocabulary import ExportLayout, key_of

_NUMBER = r"\d+(?:[.,]\d+)?"
# R puts an X before a column name that starts with a digit.
_PEAK = re.compile(rf"X?({_NUMBER})(?:__|/)({_NUMBER})")
_WORKBENCH_PEAK = re.compile(rf"({_NUMBER})_({_NUMBER})")
_GROUP_LABELS = ("label", "labels", "class", "group", "groups", "factors", "phenotype", "condition")
_LAYOUT = ExportLayout("MetaboAnalyst", rt_unit="s", may_be_minutes=True)


def is_group_label(cell: str) -> bool:
    return key_of(cell) in _GROUP_LABELS


def remove_group_row(grid: Grid) -> bool:
    """Take out the row that gives each sample's group, and say whether there was one."""
    has_groups = bool(grid.lines) and is_group_label(grid.columns[0][0])
    if has_groups:
        grid.choices.append("The row below the header holds the samples' groups.")
        grid.remove_rows({0})
    return has_groups


def unpack_peaks(grid: Grid) -> Grid:
    """The grid with columns for m/z and RT, if its peaks are named like `166.0863__312.5`."""
    if _are_peaks(grid.header[1:], _PEAK):
        grid = _transposed(grid)
    # With one underscore, other programs put the RT first, so the header has to give the order.
    pattern = _WORKBENCH_PEAK if key_of(grid.header[0]) == "mzrt" else _PEAK
    if not _are_peaks(grid.columns[0], pattern) and not _are_peaks(grid.columns[0], _PEAK):
        return grid
    # Without the groups it may be a table of statistics.
    if remove_group_row(grid):
        grid.first_sample = 1
    names = grid.columns[0]
    matches = [pattern.fullmatch(name) or _PEAK.fullmatch(name) for name in names]
    grid.header = ["Peak", *grid.header[1:]]
    if _are_peaks(names, _PEAK):
        grid.layout = _LAYOUT
    pairs = zip(matches, names, strict=True)
    grid.add_column("m/z", (match[1] if match else name for match, name in pairs))
    grid.add_column("RT", (match[2] if match else "" for match in matches))
    return grid


def _are_peaks(names: Sequence[str], pattern: re.Pattern[str]) -> bool:
    probed = [name for name in names[:PROBED_ROWS] if name and not is_group_label(name)]
    return 2 * sum(bool(pattern.fullmatch(name)) for name in probed) > len(probed)


def _transposed(grid: Grid) -> Grid:
    grid.remove_void_rows()
    rows = (
        Row(column + 1, [name, *grid.columns[column]])
        for column, name in enumerate(grid.header)
        if _PEAK.fullmatch(name) or (column and is_number(name))
    )
    header = ["Peak", *grid.columns[0]]
    turned = Grid.from_rows(grid.name, header, rows, lambda each: f"{grid.name}, column {each}")
    turned.choices = [*grid.choices, "The samples are rows, and the peaks are columns."]
    turned.notices, turned.first_sample = grid.notices, 1
    others = sorted(set(range(3, len(grid.header) + 1)) - set(turned.lines))
    turned.warn(others, "not named by an m/z and an RT, so left out")
    return turned
