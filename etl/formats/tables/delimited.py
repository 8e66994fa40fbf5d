"""Lines of delimited text to rows of cells."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from etl.formats.text import MAX_LINE_CHARACTERS
from warehouse.errors import InputError

WHITESPACE = " "
NO_SEPARATOR = "\n"
"""No line holds a line end, so splitting on it gives a single column."""
SEPARATOR_NAMES = {
    "\t": "tab",
    ";": "semicolon",
    "|": "pipe",
    ",": "comma",
    WHITESPACE: "whitespace",
    NO_SEPARATOR: "none",
}
"""In order of preference: commas and spaces also occur inside names and numbers."""
MAX_LINES_PER_ROW = 2000
MAX_COLUMNS = 200_000

_WORD = re.compile(r'"([^"]*)"(?!\S)|(\S+)')

# A spectrum in one cell can outgrow the module's default of 128 KB.
csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_CHARACTERS))


class Row(NamedTuple):
    line: int
    """The line that the row starts on, or its number in a sheet, from 1."""
    cells: list[str]
    has_stray_quote: bool = False


def split_rows(name: str, lines: Iterable[tuple[int, str]], separator: str) -> Iterator[Row]:
    """Yield the rows that hold anything, with each cell trimmed.

    A row of more than MAX_COLUMNS cells may be split only far enough to show that.
    """
    feed = _Feed(name, iter(lines))
    for number, text in feed:
        has_stray_quote = False
        if separator == WHITESPACE:
            cells = [
                word[1] or word[2] or "" for word in islice(_WORD.finditer(text), MAX_COLUMNS + 1)
            ]
        elif '"' not in text:
            cells = text.split(separator, MAX_COLUMNS)
        elif separator == NO_SEPARATOR:
            cells = [text.strip().strip('"')]
        else:
            cells, has_stray_quote = _split_quoted(feed, number, text, separator)
        if "\x00" in text:
            cells = [cell.replace("\x00", "") for cell in cells]
        cells = list(map(str.strip, cells))
        if (any(cells) or len(cells) > MAX_COLUMNS) and not text.startswith("```"):
            yield Row(number, cells, has_stray_quote)


class _Feed:
    """Numbered lines, of which those that a stray quote swallowed can be put back."""

    def __init__(self, name: str, lines: Iterator[tuple[int, str]]):
        self._name, self._lines = name, lines
        self._returned: list[tuple[int, str]] = []
        self._borrowed: list[tuple[int, str]] = []

    def __iter__(self) -> "_Feed":
        return self

    def __next__(self) -> tuple[int, str]:
        return self._returned.pop() if self._returned else next(self._lines)

    def continue_row(self, number: int, text: str) -> Iterator[str]:
        """The row's first line, and as many more as a quoted cell asks for."""
        self._borrowed = []
        yield text + "\n"
        for line in self:
            self._borrowed.append(line)
            if len(self._borrowed) > MAX_LINES_PER_ROW:
                raise InputError(
                    f"{self._name}, line {number}: a quote is still open"
                    f" {MAX_LINES_PER_ROW:,} lines later. Close it or remove it."
                )
            yield line[1] + "\n"

    def put_back(self) -> None:
        self._returned += reversed(self._borrowed)


def _split_quoted(feed: _Feed, number: int, text: str, separator: str) -> tuple[list[str], bool]:
    """The row's cells, and whether its quotes had to be ignored."""
    try:
        return _parse(feed.continue_row(number, text), separator), False
    except csv.Error:
        feed.put_back()
    try:
        unpadded = re.sub(rf'" +(?={re.escape(separator)}|$)', '"', text)
        return _parse([unpadded], separator), False
    except csv.Error:
        return [cell.strip().strip('"') for cell in text.split(separator)], True


def _parse(lines: Iterable[str], separator: str) -> list[str]:
    return next(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
