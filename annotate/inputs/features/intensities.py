"""One intensity for each feature, and its values in the samples."""

from array import array
from collections.abc import Sequence

from etl.formats.tables.columns import Columns, read_optional_numbers

_FEWEST_CORRELATED_SAMPLES = 5
_CORRELATED_SAMPLES = 40
_CORRELATED_CELLS = 5_000_000


def read_intensities(
    columns: Columns, stated: int | None, samples: list[int]
) -> list[float | None]:
    """The stated column, or else the mean over the samples that have a value."""
    grid = columns.grid
    if stated is not None:
        return read_optional_numbers(columns, stated, "Intensity")
    if not samples:
        return [None] * len(grid.lines)
    grid.choices.append("Intensity: the mean of the samples.")
    unread = (columns.unread_rows(each, columns.sample_numbers(each)) for each in samples)
    lines = sorted({grid.lines[row] for rows in unread for row in rows})
    grid.warn(lines, "a sample's value is not a number, and counts as unknown")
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
