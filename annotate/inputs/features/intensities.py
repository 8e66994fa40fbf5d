"""The columns of the samples, and one intensity for each feature."""

import re
from array import array
from collections.abc import Sequence
from itertools import takewhile

from etl.formats.numbers import is_missing, is_number
from etl.formats.tables.columns import Columns, read_optional_numbers
from etl.formats.tables.grid import PROBED_ROWS, Grid
from etl.formats.tables.vocabulary import (
    DESCRIPTIVE_WORDS,
    KNOWN_KEYS,
    SAMPLE_PATTERNS,
    key_of,
    split_unit,
    words_of,
)

LEAST_SAMPLE_MAXIMUM = 1000
"""An unknown column that stays below this is more likely a count or a statistic than a sample."""

_FEWEST_CORRELATED_SAMPLES = 5
_CORRELATED_SAMPLES = 40
_CORRELATED_CELLS = 5_000_000
_SUMMARY_HEADINGS = {"average", "stdev", "meanintensity"}
_PROBED_CELLS = 10


def find_samples(columns: Columns) -> list[int]:
    """Told by their names, or by their place in a known layout, or else by their values."""
    grid = columns.grid
    free = [column for column in range(len(grid.header)) if column not in columns.taken]
    for pattern in SAMPLE_PATTERNS:
        expression = re.compile(pattern, re.IGNORECASE)
        named = [column for column in free if expression.fullmatch(grid.header[column])]
        if named := [column for column in named if _is_numeric(grid, column)]:
            return named
    if placed := _after_marker(grid, free) or _under_heading(grid, free):
        return placed
    return _by_values(columns, free)


def read_intensities(
    columns: Columns, stated: int | None, samples: list[int]
) -> list[float | None]:
    """The stated column, or else the mean over the samples that have a value."""
    grid = columns.grid
    if stated is not None:
        return read_optional_numbers(columns, stated, "Intensity")
    if not samples:
        return [None] * len(grid.lines)
    first, last = grid.label(samples[0]), grid.label(samples[-1])
    span = f"the mean of {len(samples)} samples, {first} to {last}" if samples[1:] else first
    grid.choices.append(f"Intensity: {span}.")
    rows = zip(*map(columns.sample_numbers, samples), strict=True)
    return [
        sum(filter(None, row)) / count if (count := len(row) - row.count(None)) else None
        for row in rows
    ]


def read_sample_intensities(columns: Columns, samples: list[int]) -> list[Sequence[float] | None]:
    """Each feature's values in samples that are spread evenly over the table."""
    row_count = len(columns.grid.lines)
    count = min(len(samples), _CORRELATED_SAMPLES, _CORRELATED_CELLS // max(row_count, 1))
    if count < _FEWEST_CORRELATED_SAMPLES:
        return [None] * row_count
    chosen = (samples[place * len(samples) // count] for place in range(count))
    rows = zip(*map(columns.sample_numbers, chosen), strict=True)
    return [array("d", [value or 0 for value in row]) for row in rows]


def _after_marker(grid: Grid, free: list[int]) -> list[int]:
    markers = set(map(key_of, grid.layout.samples_after))
    found = [column for column, name in enumerate(grid.header) if key_of(name) in markers]
    return [
        column
        for column in free
        if found
        and column > found[-1]
        and grid.header[column]
        and _is_numeric(grid, column)
        and _SUMMARY_HEADINGS.isdisjoint(_headings(grid, column))
    ]


def _under_heading(grid: Grid, free: list[int]) -> list[int]:
    """A heading reaches from its own column to the next heading, away from the features' ids."""
    keys = list(map(key_of, grid.header))
    id_column = next((keys.index(k) for k in map(key_of, grid.layout.signature) if k in keys), 0)
    for heading in map(key_of, grid.layout.samples_under):
        for title in grid.titles:
            headings = list(map(key_of, title))
            if heading in headings:
                band = _band(headings, headings.index(heading), id_column, len(keys))
                unclaimed = (column for column in band if column in free)
                return sorted(takewhile(lambda column: _may_be_sample(grid, column), unclaimed))
    return []


def _band(headings: list[str], start: int, id_column: int, width: int) -> list[int]:
    onward = range(start + 1, width) if start >= id_column else range(start - 1, -1, -1)
    return [start, *takewhile(lambda column: not any(headings[column : column + 1]), onward)]


def _by_values(columns: Columns, free: list[int]) -> list[int]:
    """From the first to the last column of large values, and any empty samples beside them."""
    numeric = [column for column in free if _may_be_sample(columns.grid, column)]
    peaks = {
        column: max(filter(None, columns.sample_numbers(column)), default=0) for column in numeric
    }
    large = [column for column in numeric if peaks[column] >= LEAST_SAMPLE_MAXIMUM]
    if not large:
        return []
    first, last = large[0], large[-1]
    while peaks.get(first - 1) == 0:
        first -= 1
    while peaks.get(last + 1) == 0:
        last += 1
    samples = [column for column in numeric if first <= column <= last]
    # A single unknown column could be anything.
    return samples if len(samples) > 1 else []


def _headings(grid: Grid, column: int) -> list[str]:
    """What stands above the column's name, and the name's last word."""
    above = [key_of(title[column]) for title in grid.titles if column < len(title)]
    return above + words_of(grid.header[column])[-1:]


def _may_be_sample(grid: Grid, column: int) -> bool:
    name = grid.header[column]
    return (
        bool(name)
        and split_unit(name)[0] not in KNOWN_KEYS
        and DESCRIPTIVE_WORDS.isdisjoint(words_of(name))
        and any(grid.columns[column])
        and _is_numeric(grid, column)
    )


def _is_numeric(grid: Grid, column: int) -> bool:
    cells = list(filter(None, grid.columns[column][:PROBED_ROWS]))[:_PROBED_CELLS]
    return all(is_number(cell) or is_missing(cell) for cell in cells)
