"""Columns of numbers, with either decimal mark and with or without thousands separators."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from typing import Literal

from warehouse.errors import InputError

DecimalMark = Literal[".", ","]

MAX_NUMBER_CHARACTERS = 400
NAME_THE_MARK = "Name the decimal mark with --decimal"

_MISSING = re.compile(
    r"|-+|\?|\.|\N{EN DASH}|\N{EM DASH}|n[./]?[adfp]\.?|<na>|nan|nat|null|none|\\n|no record"
    r"|[+-]?inf(inity)?|#(n/a|nv|[a-z/0]+[!?])",
    re.IGNORECASE,
)
_EXPONENT = r"(?:[eE][+-]?\d+)?"
_SPELLINGS: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[,' ]\d{{3}})+)(?:\.\d*)?|\.\d+){_EXPONENT}"
    ),
    ",": re.compile(rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[.' ]\d{{3}})+)(?:,\d*)?|,\d+){_EXPONENT}"),
}
_TO_PYTHON = {".": str.maketrans("", "", ",' "), ",": str.maketrans(",", ".", ".' ")}
_TYPOGRAPHY = str.maketrans("\N{MINUS SIGN}\N{RIGHT SINGLE QUOTATION MARK}", "-'")


def is_missing(cell: str) -> bool:
    """Whether the cell is empty, or holds one of the ways in which programs write "no value"."""
    return _MISSING.fullmatch(cell.strip()) is not None


def is_number(cell: str) -> bool:
    """Whether the cell is a number under either decimal mark."""
    return bool(_readings(cell))


def find_decimal_mark(cells: Iterable[str]) -> DecimalMark | None:
    """The one mark that the cells prove. `0,25` proves a comma; `1,250` and `12` prove nothing."""
    readings = list(map(_readings, cells))
    outvoting = {mark for mark in _SPELLINGS if _has_lone_dissenter(readings, mark)}
    marks = outvoting or _proven_marks(readings)
    return marks.pop() if len(marks) == 1 else None


def read_numbers(
    cells: Sequence[str],
    place: Callable[[int], str],
    decimal: DecimalMark | None = None,
    *,
    hint: DecimalMark | None = None,
    allows_text: bool = False,
    remedy: str = NAME_THE_MARK,
) -> list[float | None]:
    """One column as finite numbers, with None where a cell has no value.

    `place` words the position of a cell, given its index. `decimal` is the mark that the user
    named. Without it the column's own cells decide, and then `hint`, the mark of the table's other
    columns. Text is an error, or None with `allows_text`. Real ambiguity is always an error,
    whose message ends with `remedy`.
    """
    if (plain := _read_plain(cells, decimal or hint)) is not None:
        return plain
    readings = [_readings(cell) for cell in cells]
    mark = decimal or _choose_mark(readings, hint)
    numbers: list[float | None] = []
    for index, (cell, reading) in enumerate(zip(cells, readings, strict=True)):
        if not reading:
            if not (allows_text or is_missing(cell)):
                raise InputError(f'{place(index)}: "{cell[:60]}" is not a number.')
            numbers.append(None)
        elif mark and mark in reading:
            numbers.append(reading[mark])
        elif decimal:
            if not allows_text:
                raise InputError(
                    f'{place(index)}: "{cell}" is not a number with the decimal mark "{decimal}".'
                )
            numbers.append(None)
        elif len(values := set(reading.values())) == 1:
            numbers.append(values.pop())
        else:
            raise InputError(
                f'{place(index)}: "{cell}" may be {min(values):g} or {max(values):.0f}. {remedy}.'
            )
    return numbers


def _read_plain(cells: Sequence[str], mark: DecimalMark | None) -> list[float | None] | None:
    """The quick way, for a column with the expected mark and no thousands separators."""
    text = "".join(cells)
    if mark == ",":
        if "." in text:
            return None
        cells = [cell.replace(",", ".") for cell in cells]
    try:
        numbers = [float(cell) if cell and cell != "NA" else None for cell in cells]
    except ValueError:
        return None
    # float() also takes 1_000, nan and inf.
    is_sound = "_" not in text and math.isfinite(sum(filter(None, numbers)))
    return numbers if is_sound else None


def _readings(cell: str) -> dict[DecimalMark, float]:
    """The cell's value under each decimal mark that it can be read with."""
    if len(cell) > MAX_NUMBER_CHARACTERS:
        return {}
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", cell).translate(_TYPOGRAPHY)
    cell = cell.strip()
    return {
        mark: value
        for mark, spelling in _SPELLINGS.items()
        if spelling.fullmatch(cell)
        and math.isfinite(value := float(cell.translate(_TO_PYTHON[mark])))
    }


def _proven_marks(readings: Iterable[dict[DecimalMark, float]]) -> set[DecimalMark]:
    return {mark for reading in readings if len(reading) == 1 for mark in reading}


def _choose_mark(
    readings: list[dict[DecimalMark, float]], hint: DecimalMark | None
) -> DecimalMark | None:
    if hint and _has_lone_dissenter(readings, hint):
        return hint
    if marks := _proven_marks(readings):
        return marks.pop() if len(marks) == 1 else None
    has_point = any(reading and reading["."] < reading[","] for reading in readings)
    has_comma = any(reading and reading["."] > reading[","] for reading in readings)
    if has_point:
        # 1.250 is a fraction unless something in the table speaks of a decimal comma.
        return None if has_comma or hint == "," else "."
    return hint


def _has_lone_dissenter(readings: list[dict[DecimalMark, float]], mark: DecimalMark) -> bool:
    """One `2,5` among `1.250` and `3.125` must not turn those into thousands."""
    dissenters = sum(mark not in reading for reading in readings if reading)
    return dissenters == 1 and sum(reading.get(mark, 0) % 1 > 0 for reading in readings) > 1
