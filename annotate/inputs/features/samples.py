"""Which columns hold the samples."""

import re
from fnmatch import fnmatchcase
from itertools import groupby, takewhile

from annotate.declaration import Texts, listed
from etl.formats.numbers import is_missing, is_number
from etl.formats.tables.columns import Columns
from etl.formats.tables.grid import PROBED_ROWS, Grid, quote_names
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

_SUMMARY_HEADINGS = {"average", "stdev", "meanintensity"}
_PROBED_CELLS = 10
_LISTED_SAMPLES = 6
_FLAG = "--sample-columns"


def name_samples(columns: Columns, given: Texts) -> list[int] | None:
    """The columns that the user named, or None where they are left to be found."""
    texts = list(map(str, listed(given or ())))
    if not texts:
        return None
    if texts == ["none"]:
        return []
    header = columns.grid.header
    parts = (part for text in texts for part in ([text] if text in header else text.split(",")))
    return sorted({column for part in parts for column in _named(columns, part.strip())})


def _named(columns: Columns, text: str) -> list[int]:
    header = columns.grid.header
    # Names hold brackets more often than patterns do.
    pattern = text.replace("[", "[[]")
    if found := [column for column, name in enumerate(header) if fnmatchcase(name, pattern)]:
        return found
    ends = [columns.named(end, _FLAG) for end in text.split(":", 1)]
    return list(range(min(ends), max(ends) + 1))


def take_samples(columns: Columns, samples: list[int], is_guess: bool) -> None:
    grid = columns.grid
    columns.taken.update(samples)
    if samples:
        names = quote_names((grid.header[column] for column in samples), _LISTED_SAMPLES)
        last = f", up to {grid.label(samples[-1])}" if samples[_LISTED_SAMPLES:] else ""
        remedy = f"; if not, give {_FLAG}" if is_guess else ""
        grid.choices.append(f"Samples: {names}{last}{remedy}.")


def find_samples(columns: Columns) -> list[int]:
    """Told by their names, or by their place in a known layout, or else by their values."""
    grid = columns.grid
    free = [column for column in range(len(grid.header)) if column not in columns.taken]
    if grid.first_sample is not None:
        return [each for each in free if each >= grid.first_sample and _is_numeric(grid, each)]
    for pattern in SAMPLE_PATTERNS:
        expression = re.compile(pattern, re.IGNORECASE)
        named = [column for column in free if expression.fullmatch(grid.header[column])]
        if named := [column for column in named if _is_numeric(grid, column)]:
            return named
    if placed := _after_marker(grid, free) or _under_heading(grid, free):
        return placed
    return _by_values(columns, free)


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
    numeric = _in_blocks(numeric) or numeric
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


def _in_blocks(candidates: list[int]) -> list[int]:
    """Samples stand side by side. A lone column among descriptions is one more of those."""
    blocks = groupby(enumerate(candidates), lambda pair: pair[1] - pair[0])
    runs = ([column for _, column in block] for _, block in blocks)
    return [column for run in runs if len(run) > 1 for column in run]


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
    """One odd cell does not make a column of numbers something else."""
    cells = list(filter(None, grid.columns[column][:PROBED_ROWS]))[:_PROBED_CELLS]
    number_count = sum(map(is_number, cells))
    return len(cells) - number_count - sum(map(is_missing, cells)) <= number_count
