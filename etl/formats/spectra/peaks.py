"""Peaks as text, in the many ways that programs and people write pairs of numbers."""

import math
import re
import unicodedata
from collections.abc import Sequence
from itertools import chain, islice
from operator import itemgetter, lt
from typing import NamedTuple

MAX_PEAKS = 2_000_000
"""In one spectrum. A profile-mode survey scan has up to a few hundred thousand points."""
MAX_PEAK_VALUE = 1e30
"""Far beyond any detector, and small enough for squares and sums to stay finite."""

Line = tuple[int | None, str]
"""A line's number in its file, where it has one, and its text."""

_NUMBER = r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?"
_PLAIN = re.compile(_NUMBER)
_DECIMAL_COMMA = re.compile(r"[+-]?[0-9]++,[0-9]++(?:[eE][+-]?[0-9]++)?")
_GROUPED_BY_COMMA = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})++(?:\.[0-9]*)?")
_GROUPED_BY_POINT = re.compile(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})++(?:,[0-9]*)?")
_GROUPED_BY_SPACE = re.compile(
    r"((?:[1-9][ '][0-9]{3}|[0-9]++)(?:[.,][0-9]++)?)[;\t]"
    r"([0-9]{1,3}(?:[ '][0-9]{3})*+(?:[.,][0-9]++)?|[0-9.,]++)"
)
_STARTS_WITH_PAIR = re.compile(rf"[\s(\[{{\"]*+{_NUMBER}[\s\",;:|]++{_NUMBER}(?![^\s\",;)\]}}])")
_BRACKETED_PAIR = re.compile(rf"([(\[{{]{_NUMBER}),(?={_NUMBER}[)\]}}])")
_QUOTED_NUMBER = re.compile(r'"([-+0-9.,eE]++)"')
_ANNOTATION = re.compile(r'"[^"]*+"')
_MARK = r"\s;:|()\[\]{}"
_CUT_AT_ANY_COMMA = re.compile(rf"([{_MARK},]+)")
_CUT_AT_LOOSE_COMMA = re.compile(rf"((?:[{_MARK}]|(?<![0-9]),|,(?![0-9]))+)")


class Peaks(NamedTuple):
    """In rising m/z, finite and not negative."""

    mz: tuple[float, ...] = ()
    intensity: tuple[float, ...] = ()


class PeakError(ValueError):
    def __init__(self, cause: str, line: int | None = None):
        super().__init__(cause)
        self.line = line


class _Row(NamedTuple):
    line: Line
    cells: list[str]
    """The numbers that the line starts with."""
    has_paired_marks: bool
    """The marks inside pairs differ from those between them, as in `50:10 60:20`."""


def starts_with_peak(text: str) -> bool:
    return _STARTS_WITH_PAIR.match(unicodedata.normalize("NFKC", text)) is not None


def check_peak_count(count: int) -> None:
    if count > MAX_PEAKS:
        raise PeakError(f"the spectrum has over {MAX_PEAKS:,} peaks")


def make_peaks(mz: Sequence[float], intensity: Sequence[float]) -> Peaks:
    """Check and sort the peaks."""
    check_peak_count(len(mz))
    if len(mz) != len(intensity):
        raise PeakError(f"there are {len(mz):,} m/z values and {len(intensity):,} intensities")
    for name, values in (("an m/z", mz), ("an intensity", intensity)):
        if values and (math.isnan(sum(values)) or min(values) < 0 or max(values) > MAX_PEAK_VALUE):
            wrong = next(value for value in values if not 0 <= value <= MAX_PEAK_VALUE)
            raise PeakError(f"{wrong:g} cannot be {name}")
    if not _is_rising(mz):
        mz, intensity = zip(
            *sorted(zip(mz, intensity, strict=True), key=itemgetter(0)), strict=True
        )
    return Peaks(tuple(mz), tuple(intensity))


def read_peaks(lines: Sequence[Line], stated_count: int | None = None) -> Peaks:
    """Read one pair a line or many. What follows the only pair of a line is an annotation.

    `stated_count` settles whether `50,10 60,20` is one peak with decimal commas, or two.
    """
    check_peak_count(len(lines))
    _check_long_lines(lines)
    if peaks := _read_columns(lines):
        return peaks
    try:
        peaks = _read_rows(lines, _CUT_AT_LOOSE_COMMA, stated_count)
    except PeakError:
        if any("," in text for _, text in lines) and not _has_decimal_comma(lines):
            return _read_rows(lines, _CUT_AT_ANY_COMMA, stated_count)
        raise
    if stated_count != len(peaks.mz) and _has_comma_in_every_cell(lines):
        if stated_count is not None:
            parted = _read_rows(lines, _CUT_AT_ANY_COMMA, stated_count)
            return parted if len(parted.mz) == stated_count else peaks
        if len(lines) == 1 and len(_cut(lines[0], _CUT_AT_LOOSE_COMMA).cells) > 2:
            raise PeakError(
                "the commas may be decimal marks, or part m/z from intensity."
                " Write one peak a line",
                lines[0][0],
            )
    return peaks


def _check_long_lines(lines: Sequence[Line]) -> None:
    """Count the numbers before any line is split, which takes many times the text's memory."""
    texts = list(map(itemgetter(1), lines))
    if sum(map(len, texts)) > 4 * MAX_PEAKS:
        numbers = chain.from_iterable(map(_PLAIN.finditer, texts))
        # A peak may have a third column.
        check_peak_count(sum(1 for _ in islice(numbers, 3 * (MAX_PEAKS + 1))) // 3)


def _read_columns(lines: Sequence[Line]) -> Peaks | None:
    """The quick way, for two or three plain numbers on every line."""
    texts = list(map(itemgetter(1), lines))
    rows = list(map(str.split, texts))
    if not set(map(len, rows)) <= {2, 3} or "_" in "".join(texts):
        return None
    try:
        mz, intensity = (tuple(map(float, map(itemgetter(side), rows))) for side in (0, 1))
        return make_peaks(mz, intensity)
    except ValueError:
        return None


def _read_rows(lines: Sequence[Line], cutter: re.Pattern[str], stated_count: int | None) -> Peaks:
    rows = [row for line in lines if (row := _cut(line, cutter)).cells or re.search(r"\w", line[1])]
    is_all_pairs = _is_all_pairs(rows, stated_count)
    pairs: list[tuple[Line, str, str]] = []
    for line, cells, has_paired_marks in rows:
        used = cells if is_all_pairs or has_paired_marks else cells[:2]
        if len(used) % 2 or not used or (len(rows) == 1 and len(cells) > 3 and len(cells) % 2):
            raise _not_a_peak(line)
        pairs += ((line, *pair) for pair in zip(used[::2], used[1::2], strict=True))
        check_peak_count(len(pairs))
    # A spectrum has one decimal mark, and its m/z values show which.
    has_point = any(mz.rfind(".") > mz.rfind(",") for _, mz, _ in pairs)
    has_comma = any(mz.rfind(",") > mz.rfind(".") for _, mz, _ in pairs)
    mz_values, intensities = [], []
    for line, mz, intensity in pairs:
        mz_values.append(_read_mz(mz, line))
        intensities.append(_read_intensity(intensity, line, has_point, has_comma))
    return make_peaks(mz_values, intensities)


def _cut(line: Line, cutter: re.Pattern[str]) -> _Row:
    text = unicodedata.normalize("NFKC", line[1])
    if grouped := _GROUPED_BY_SPACE.fullmatch(text):
        text = "\t".join(re.sub("[ ']", "", cell) for cell in grouped.groups())
    text = _ANNOTATION.sub(" ", _QUOTED_NUMBER.sub(r" \1 ", text))
    parts = cutter.split(" " + _BRACKETED_PAIR.sub(r"\1 ", text) + " ")[2:-2]
    cells = parts[::2]
    count = next((i for i, cell in enumerate(cells) if not _is_number(cell)), len(cells))
    marks = [mark.strip() or ("\t" if "\t" in mark else " ") for mark in parts[1::2]]
    has_paired_marks = count >= 3 and marks[0] != marks[1] and bool((marks[0] + marks[1]).strip())
    if has_paired_marks and (count < len(cells) or count == 3):
        if count >= 4 or ":" in marks[0]:
            raise _not_a_peak(line)
        has_paired_marks = False
    return _Row(line, cells[:count], has_paired_marks)


def _is_number(cell: str) -> bool:
    spellings = (_PLAIN, _DECIMAL_COMMA, _GROUPED_BY_COMMA, _GROUPED_BY_POINT)
    return any(spelling.fullmatch(cell) for spelling in spellings)


def _is_all_pairs(rows: Sequence[_Row], stated_count: int | None) -> bool:
    """Whether `50 10 60 20` is two peaks, and not one with two further columns."""
    if any(len(row.cells) % 2 for row in rows):
        return False
    mz = [cell for row in rows for cell in row.cells[::2]]
    if stated_count in (len(mz), len(rows)):
        return stated_count == len(mz)
    return len(rows) == 1 or _is_rising(
        [_read_mz(cell, rows[0].line) for cell in mz if _is_mz(cell)]
    )


def _is_mz(cell: str) -> bool:
    return bool(_PLAIN.fullmatch(cell) or _DECIMAL_COMMA.fullmatch(cell))


def _read_mz(cell: str, line: Line) -> float:
    if _is_mz(cell):
        return _in_range(cell.replace(",", "."), line)
    if grouped := re.fullmatch(r"([1-9])[.,]([0-9]{3})[.,]([0-9]+)", cell):
        return _in_range(grouped.expand(r"\1\2.\3"), line)
    raise _not_a_peak(line)


def _read_intensity(cell: str, line: Line, has_point: bool, has_comma: bool) -> float:
    if _GROUPED_BY_POINT.fullmatch(cell) and (
        (has_comma and not has_point) or not _PLAIN.fullmatch(cell)
    ):
        cell = cell.replace(".", "")
    elif _GROUPED_BY_COMMA.fullmatch(cell) and (has_point or not _DECIMAL_COMMA.fullmatch(cell)):
        cell = cell.replace(",", "")
    return _in_range(cell.replace(",", "."), line)


def _in_range(number: str, line: Line) -> float:
    value = float(number)
    if not 0 <= value <= MAX_PEAK_VALUE:
        raise PeakError(f"{number[:60]} cannot be an m/z or an intensity", line[0])
    return value


def _has_decimal_comma(lines: Sequence[Line]) -> bool:
    """Whether a line such as `138,066 100` shows that commas do not part the columns."""
    return any(re.match(r"\s*[0-9]+,[0-9]+[\s;]+[0-9.]+\s*$", text) for _, text in lines) or (
        sum(bool(re.match(r"\s*[0-9]+,[0-9]+[\s;]+[0-9,]+\s*$", text)) for _, text in lines) > 1
    )


def _has_comma_in_every_cell(lines: Sequence[Line]) -> bool:
    cells = (cell for line in lines for cell in _cut(line, _CUT_AT_LOOSE_COMMA).cells)
    return all("," in cell for cell in cells)


def _is_rising(values: Sequence[float]) -> bool:
    return all(map(lt, values, values[1:]))


def _not_a_peak(line: Line) -> PeakError:
    return PeakError(f'"{line[1].strip()[:60]}" is not an m/z with its intensity', line[0])
