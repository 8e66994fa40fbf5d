"""Bytes to text, whatever editor or system saved them."""

import codecs
import io
from collections.abc import Iterator

from etl.formats.archives import Input
from warehouse.errors import InputError

MAX_LINE_CHARACTERS = 16 * 1024 * 1024
MAX_BLANK_LINES = 2_000_000
"""In a row. A spreadsheet may save all its 1,048,576 rows."""
LENIENT_ERRORS = "mzdepot-1252"
"""The error handler that reads undecodable bytes as Windows-1252."""
PADDING = " \t\r\n\x00\x1a\ufeff"
"""What may surround the content of a file: white space, end marks and byte-order marks."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(LENIENT_ERRORS, _as_windows_1252)


def detect_encoding(head: bytes) -> str:
    """UTF-16 or UTF-32 where the bytes show it, and otherwise UTF-8."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    start = head[:200]
    if len(start) >= 4:
        if start[1::2].count(0) > len(start) * 0.4 and 0 not in start[0::2]:
            return "utf-16-le"
        if start[0::2].count(0) > len(start) * 0.4 and 0 not in start[1::2]:
            return "utf-16-be"
    return "utf-8-sig"


def open_text(file: Input, encoding: str | None = None) -> io.TextIOWrapper:
    """The file as text with `\\n` line ends. Bytes that are not UTF-8 are read as Windows-1252."""
    return io.TextIOWrapper(
        file.stream, encoding=encoding or detect_encoding(file.head), errors=LENIENT_ERRORS
    )


def head_text(file: Input) -> str:
    """The start of the file as text, to recognise it by. The stream is left untouched."""
    text = file.head.decode(detect_encoding(file.head), LENIENT_ERRORS)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_lines(file: Input, encoding: str | None = None) -> Iterator[tuple[int, str]]:
    """Yield each line with its number from 1, without its line end or stray marks."""
    text = open_text(file, encoding)
    number = last_filled = 0
    while line := text.readline(MAX_LINE_CHARACTERS):
        number += 1
        if len(line) == MAX_LINE_CHARACTERS:
            raise InputError(
                f"{file.name}, line {number}: the line has over {MAX_LINE_CHARACTERS:,} characters."
            )
        if not line.isspace():
            last_filled = number
        elif number - last_filled > MAX_BLANK_LINES:
            raise InputError(
                f"{file.name}, line {last_filled + 1}: over {MAX_BLANK_LINES:,} blank lines follow."
            )
        # Joined files have a byte-order mark inside, and DOS and caches leave an end mark.
        yield number, line.rstrip("\n\x00\x1a").lstrip("\ufeff")
