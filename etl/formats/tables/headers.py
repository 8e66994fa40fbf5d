"""Which of a table's first rows names its columns, and how well the rows below agree with it."""

import re
from collections import Counter
from collections.abc import Callable, Collection
from typing import NamedTuple

from etl.formats.numbers import is_missing, is_number
from etl.formats.tables.delimited import Row

HeaderTest = Callable[[list[str]], int]
"""True, or a count of known names, for a row that can be the header. The highest count wins."""

_FRACTION = re.compile(r"-?\d+[.,]\d+")
_LABEL_NAME = re.compile(r".*(id|name)|compound|feature", re.IGNORECASE)


class Header(NamedTuple):
    position: int
    """Among the sampled rows; -1 for a table with no header."""
    width: int
    is_recognised: bool
    agreement: float
    """The share of the rows below that are as wide as the header, or one field wider."""


def count_known(names: Collection[str]) -> HeaderTest:
    """A test that counts the cells among the names, whatever their case."""
    known = {name.casefold() for name in names}
    return lambda cells: len(known.intersection(cell.casefold() for cell in cells))


def find_header(sample: list[Row], test: HeaderTest, header_row: int | None) -> Header | None:
    """The given row; or else the best that the test knows; or else the first of full width."""
    if not sample:
        return None
    if header_row == 0:
        width = usual_width(sample)
        return Header(-1, width, False, _share(sample, {width}))
    if header_row is not None:
        positions = [position for position, row in enumerate(sample) if row.line == header_row]
        if not positions:
            return None
    else:
        positions = list(range(len(sample)))
    scores = {position: test(sample[position].cells) for position in positions}
    _pass_over_data(sample, scores)
    best = max(scores, key=lambda position: (scores[position], _filled(sample[position])))
    if not scores[best] and header_row is None:
        best = _first_full_row(sample)
    width = len(sample[best].cells)
    agreement = _share(sample[best + 1 :], {width, width + 1} if width > 1 else {width})
    return Header(best, width, bool(scores[best]), agreement)


def _pass_over_data(sample: list[Row], scores: dict[int, int]) -> None:
    """Below a full row of names, a row with numbers is data, whatever known words it holds."""
    widest_names = 0
    for position in filter(scores.get, scores):
        row = sample[position]
        if not any(map(is_number, row.cells)):
            widest_names = max(widest_names, _filled(row))
        elif _filled(row) <= widest_names:
            scores[position] = 0


def usual_width(rows: list[Row]) -> int:
    return Counter(len(row.cells) for row in rows).most_common(1)[0][0] if rows else 0


def has_row_names(names: list[str], rows: list[Row], may_spill: bool) -> bool:
    """Whether the header is one name short because R wrote its row names in the first column.

    `may_spill` says that an unquoted separator inside a value could explain the extra field too.
    """
    if not rows or any(len(row.cells) != len(names) + 1 for row in rows):
        return False
    labels = [row.cells[0] for row in rows]
    if len(set(labels)) < len(labels) or any(map(_FRACTION.fullmatch, labels)):
        return False
    if not any(row.cells[-1] for row in rows):
        return False
    if _LABEL_NAME.fullmatch(names[0]) and any(_FRACTION.fullmatch(row.cells[1]) for row in rows):
        return False
    return not may_spill or all(
        "." in row.cells[1] and all(is_number(cell) or is_missing(cell) for cell in row.cells[1:])
        for row in rows
    )


def _filled(row: Row) -> int:
    return len(row.cells) - row.cells.count("")


def _first_full_row(sample: list[Row]) -> int:
    usual = Counter(map(_filled, sample)).most_common(1)[0][0]
    least = max(usual - 1, min(usual, 2))
    return next(position for position, row in enumerate(sample) if _filled(row) >= least)


def _share(rows: list[Row], widths: set[int]) -> float:
    return sum(len(row.cells) in widths for row in rows) / len(rows) if rows else 1.0
