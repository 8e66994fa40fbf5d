"""Rows as a table that fits a terminal."""

import datetime
import itertools
import re
from collections.abc import Sequence
from typing import NamedTuple

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from mzdepot.output.text import cell_text
from warehouse.results import Rows

MAX_ROWS = 200

_FOLDED_WIDTH = 24
_GAP = 2
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f]")


class _Column(NamedTuple):
    name: str
    is_number: bool
    cells: list[str]

    @property
    def width(self) -> int:
        return max(map(len, [self.name, *self.cells]))


def print_table(rows: Rows, main_columns: Sequence[str] = (), max_rows: int = MAX_ROWS) -> None:
    """Show as many of the main columns as fit and have values, or all columns if none is named.

    `main_columns` come in order of importance.
    """
    values = iter(rows.values)
    shown = list(itertools.islice(values, max_rows))
    hidden_count = sum(1 for _ in values)
    columns = [
        _Column(name, kind in ("integer", "float"), [_short(name, row[position]) for row in shown])
        for position, (name, kind) in enumerate(zip(rows.columns, rows.kinds, strict=True))
    ]
    console = Console()
    if main_columns:
        columns = _fitting(columns, main_columns, console.width)

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for column in columns:
        table.add_column(
            plain(column.name),
            justify="right" if column.is_number else "left",
            no_wrap=bool(main_columns) and column.width <= _FOLDED_WIDTH,
            overflow="fold",
        )
    for cells in zip(*(column.cells for column in columns), strict=True):
        table.add_row(*map(plain, cells))
    console.print(table)
    if hidden_count:
        console.print(
            f"... and {hidden_count:,} more rows. Get them all with -o FILE.", style="dim"
        )


def _fitting(columns: list[_Column], main_columns: Sequence[str], room: int) -> list[_Column]:
    by_name = {column.name: column for column in columns if any(column.cells) or not column.cells}
    kept: set[str] = set()
    for name in main_columns:
        if name in by_name:
            room -= min(by_name[name].width, _FOLDED_WIDTH) + _GAP
            if room + _GAP >= 0 or not kept:
                kept.add(name)
    return [column for column in columns if column.name in kept]


def plain(text: str) -> Text:
    """Names come from files, so they may hold markup or a terminal's escape codes."""
    return Text(_CONTROL_CHARACTERS.sub(" ", text))


def _short(column: str, value: object) -> str:
    if isinstance(value, datetime.datetime):
        return f"{value.astimezone():%Y-%m-%d %H:%M}"
    if not isinstance(value, float):
        return cell_text(value)
    if column.endswith(("mz", "mass")):
        return f"{value:.4f}"
    if column.endswith(("ppm", "score", "rt")):
        return f"{value:.2f}"
    return f"{value:.7g}"
