"""A table in delimited text or in a workbook: its header, its rows, and how they were found."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import NamedTuple

from etl.formats.archives import Hints, Input
from etl.formats.tables.delimited import (
    MAX_COLUMNS,
    NO_SEPARATOR,
    SEPARATOR_NAMES,
    WHITESPACE,
    Row,
    split_rows,
)
from etl.formats.tables.headers import (
    Header,
    HeaderTest,
    count_known,
    find_header,
    has_row_names,
    usual_width,
)
from etl.formats.tables.workbooks import is_workbook, read_sheets
from etl.formats.text import detect_encoding, read_lines
from warehouse.errors import InputError, UsageError

SAMPLE_ROWS = 100
"""How far down the header is looked for, unless the caller names its row."""
MAX_SAMPLE_CHARACTERS = 32 * 1024 * 1024
MAX_LINES = 10_000_000

_SEPARATOR_LINE = re.compile(r'"?sep=([^"\w])"?[,;\t]*', re.IGNORECASE)
_SEPARATORS = {name: mark for mark, name in SEPARATOR_NAMES.items()} | {"space": " ", "\\t": "\t"}
_CONTROL_BYTES = re.compile(rb"[\x01-\x08\x0e-\x19]")


class BadRow(NamedTuple):
    """A row whose fields cannot be assigned to the columns."""

    line: int
    reason: str


@dataclass
class Table:
    """Its rows can be read once. Each has exactly one trimmed cell for each name in the header."""

    name: str
    header: list[str]
    """As the file spells the names. One that is missing, such as that of R's row names, is ""."""
    header_line: int | None
    is_header_recognised: bool
    """False where no row passed the caller's test, and the first row of full width was taken."""
    titles: list[list[str]]
    """The rows above the header."""
    _rows: Iterator[Row]
    _max_fields: int
    has_row_names: bool = False
    separator: str | None = None
    sheet: str | None = None
    other_sheets: list[str] = field(default_factory=list)
    short_lines: list[int] = field(default_factory=list)
    """The rows read so far that had too few fields, and were filled with empty cells."""

    def place(self, line: int) -> str:
        if self.sheet is None:
            return f"{self.name}, line {line}"
        return f'{self.name}, sheet "{self.sheet}", row {line}'

    def rows(self) -> Iterator[Row]:
        """Yield the rows that hold anything. A bad row is an error."""
        for row in self.rows_and_bad_rows():
            if isinstance(row, BadRow):
                raise InputError(f"{self.place(row.line)}: {row.reason}.")
            yield row

    def rows_and_bad_rows(self) -> Iterator[Row | BadRow]:
        """Yield the rows that hold anything, for a caller that carries on after a bad one."""
        width = len(self.header)
        for row in self._rows:
            count = len(row.cells)
            if count > MAX_COLUMNS:
                raise _too_wide(self.place(row.line))
            if count == width:
                yield row
            elif row.has_stray_quote:
                yield BadRow(
                    row.line, f"a stray quote, with {width} fields expected, {count} found"
                )
            elif count < width:
                self.short_lines.append(row.line)
                yield Row(row.line, row.cells + [""] * (width - count))
            elif count <= self._max_fields and not any(row.cells[width:]):
                yield Row(row.line, row.cells[:width])
            else:
                yield BadRow(
                    row.line,
                    f"{width} fields expected and {count} found."
                    " Put quotes around values that hold the separator",
                )


def read_table(
    file: Input,
    is_header: HeaderTest | Collection[str] = (),
    *,
    separator: str | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
    header_row: int | None = None,
) -> Table:
    """Open a table, finding whatever the caller does not name.

    `is_header` tells the header from title rows: known column names, or a test of a row's cells.
    `header_row` is a line or row number from 1, or 0 for a table that has no header.
    """
    if header_row is not None and not 0 <= header_row <= 1_000_000:
        raise UsageError("--header-row takes a line number, or 0 for a table with no header.")
    test = is_header if callable(is_header) else count_known(is_header)
    if is_workbook(file):
        return _read_workbook(file, test, sheet, header_row)
    return _read_text(file, test, separator, encoding, header_row)


def _read_workbook(
    file: Input, test: HeaderTest, sheet: str | int | None, header_row: int | None
) -> Table:
    """The first sheet with a recognised header, or else the first that holds anything."""
    sheets = read_sheets(file, sheet)
    chosen = None
    for name, rows in sheets.items():
        sample = list(islice(rows, SAMPLE_ROWS + (header_row or 0)))
        header = find_header(sample, test, header_row)
        if header and (header.is_recognised or not chosen):
            chosen = _assemble(file.name, header, sample, rows, may_spill=False)
            chosen.sheet, chosen.other_sheets = name, [other for other in sheets if other != name]
            if header.is_recognised:
                break
    if not chosen:
        raise _no_header(file.name, header_row)
    return chosen


def _read_text(
    file: Input,
    test: HeaderTest,
    separator: str | None,
    encoding: str | None,
    header_row: int | None,
) -> Table:
    lines = decode_lines(file, encoding)
    start = list(islice((line for line in lines if line[1]), 1))
    if start and (declared := _SEPARATOR_LINE.fullmatch(start[0][1])):
        separator, start = separator or declared[1], []
    start += islice(lines, SAMPLE_ROWS + (header_row or 0))
    if separator is None:
        separator = _detect_separator(file.name, start, test, header_row)
    else:
        separator = _parse_separator(separator)
    rows = split_rows(file.name, chain(start, lines), separator)
    sample = list(islice(rows, SAMPLE_ROWS + (header_row or 0)))
    header = find_header(sample, test, header_row)
    if not header:
        raise _no_header(file.name, header_row)
    is_quoted = all(text.startswith('"') for _, text in start if text)
    may_spill = separator != "\t" and not is_quoted
    table = _assemble(file.name, header, sample, rows, may_spill)
    table.separator = separator
    return table


def decode_lines(file: Input, encoding: str | None) -> Iterator[tuple[int, str]]:
    """Numbered lines, with a message for a binary file or for an encoding that does not fit."""
    encoding = Hints(encoding).encoding
    is_narrow = not encoding and detect_encoding(file.head).startswith("utf-8")
    if is_narrow and len(_CONTROL_BYTES.findall(file.head)) > len(file.head) / 50:
        raise InputError(f"{file.name}: this is neither text nor a workbook. Export it as CSV.")
    sample_size = 0
    try:
        for number, text in read_lines(file, encoding):
            if number <= SAMPLE_ROWS:
                sample_size += len(text)
            if sample_size > MAX_SAMPLE_CHARACTERS:
                raise InputError(
                    f"{file.name}: the first {number} lines have over {MAX_SAMPLE_CHARACTERS:,}"
                    " characters, which is too wide for a table."
                )
            if number > MAX_LINES:
                raise InputError(f"{file.name}: the table has over {MAX_LINES:,} lines. Split it.")
            yield number, text
    except UnicodeError as error:
        remedy = "Check --encoding" if encoding else "Save the file as UTF-8"
        raise InputError(f"{file.name}: {error}. {remedy}.") from error


def _parse_separator(text: str) -> str:
    separator = _SEPARATORS.get(text.lower(), text)
    if len(separator) != 1 or separator in '"\r\x00':
        names = ", ".join(SEPARATOR_NAMES.values())
        raise UsageError(f'--separator takes one character or one of {names}, not "{text}".')
    return separator


def _detect_separator(
    name: str, lines: list[tuple[int, str]], test: HeaderTest, header_row: int | None
) -> str:
    """The one that gives a recognised header, then rows that agree with it, then the likeliest."""
    ranks = {}
    for separator in SEPARATOR_NAMES:
        if not any(separator in text for _, text in lines) and separator != NO_SEPARATOR:
            continue
        header = find_header(list(split_rows(name, lines, separator)), test, header_row)
        if not header or (header.width == 1 and separator != NO_SEPARATOR):
            continue
        does_agree = header.agreement >= 0.5
        # Any title splits into words, and any line is a single column.
        if does_agree or separator != WHITESPACE:
            is_plausible = separator not in (WHITESPACE, NO_SEPARATOR) or header.is_recognised
            ranks[separator] = (header.is_recognised, does_agree and is_plausible)
    return max(ranks, key=ranks.__getitem__, default=NO_SEPARATOR)


def _assemble(
    name: str, header: Header, sample: list[Row], rest: Iterator[Row], may_spill: bool
) -> Table:
    if header.width > MAX_COLUMNS:
        raise _too_wide(name)
    has_header = header.position >= 0
    names = sample[header.position].cells if has_header else [""] * header.width
    below = sample[header.position + 1 :]
    is_short = has_header and has_row_names(names, below, may_spill)
    return Table(
        name=name,
        header=["", *names] if is_short else names,
        header_line=sample[header.position].line if has_header else None,
        is_header_recognised=header.is_recognised,
        titles=[row.cells for row in sample[: max(header.position, 0)]],
        has_row_names=is_short,
        _rows=chain(below, rest),
        # Some programs end every row with a separator. In a single row it is a sign of a spill.
        _max_fields=usual_width(below),
    )


def _too_wide(place: str) -> InputError:
    return InputError(f"{place}: the table has over {MAX_COLUMNS:,} columns.")


def _no_header(name: str, header_row: int | None) -> InputError:
    if header_row:
        return InputError(f"{name}: row {header_row} is empty. Check --header-row.")
    return InputError(f"{name}: the file is empty.")
