"""Bytes to text, whatever editor or system saved them."""

import codecs
import contextlib
import io
import logging
from collections.abc import Iterator
from itertools import chain
from typing import Any

from etl.formats.archives import HEAD_BYTES, Input
from warehouse.errors import InputError

MAX_LINE_CHARACTERS = 16 * 1024 * 1024
MAX_BLANK_LINES = 2_000_000
"""In a row. A spreadsheet may save all its 1,048,576 rows."""
PADDING = " \t\r\n\x00\x1a\ufeff"
"""What may surround the content of a file: white space, end marks and byte-order marks."""

_BLOCK_CHARACTERS = 64 * 1024
_LENIENT_ERRORS = "mzdepot-1252"
"""The error handler that reads undecodable bytes as Windows-1252."""
_log = logging.getLogger("mzdepot")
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


codecs.register_error(_LENIENT_ERRORS, _as_windows_1252)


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


def encoding_of(file: Input) -> str:
    """What the bytes show, else what the user says, else UTF-8."""
    shown = detect_encoding(file.head)
    is_open = shown == "utf-8-sig" and not file.head.startswith(codecs.BOM_UTF8)
    return file.hints.encoding if is_open and file.hints.encoding else shown


def open_text(file: Input, encoding: str | None = None) -> io.TextIOWrapper:
    """The file as text with `\\n` line ends.

    Bytes that do not fit the encoding are read as Windows-1252, with one warning for the file.
    """
    encoding = encoding or encoding_of(file)
    return io.TextIOWrapper(io.BufferedReader(_Checked(file, encoding)), encoding, _LENIENT_ERRORS)


def decode(file: Input, place: str, content: bytes, encoding: str = "utf-8") -> str:
    """A part of the file, as `open_text` would read it."""
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        _warn_of_guess(file, place, error)
        return content.decode(encoding, _LENIENT_ERRORS)


class _Checked(io.RawIOBase):
    """Passes the bytes on, and warns at the first that the encoding does not allow."""

    def __init__(self, file: Input, encoding: str):
        self._file = file
        self._decoder = codecs.getincrementaldecoder(encoding)()
        self._line = 1

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._file.stream.read(len(buffer))
        buffer[: len(data)] = data
        if "encoding" not in self._file.said:
            try:
                self._line += self._decoder.decode(data).count("\n")
            except UnicodeDecodeError as error:
                line = self._line + error.object.count(b"\n", 0, error.start)
                _warn_of_guess(self._file, f"{self._file.name}, line {line}", error)
        return len(data)


def _warn_of_guess(file: Input, place: str, error: UnicodeDecodeError) -> None:
    if "encoding" in file.said:
        return
    file.said.add("encoding")
    before = error.object[max(error.start - 15, 0) : error.start].rpartition(b"\n")[2]
    after = error.object[error.start : error.start + 15].splitlines()[0]
    _log.warning(
        '%s: the text is not %s, and is read as windows-1252: "%s".'
        " If that looks wrong, give --encoding, such as cp1251, gbk or shift_jis.",
        place,
        error.encoding.upper(),
        (before + after).decode("cp1252", "replace"),
    )


def head_text(file: Input) -> str:
    """The start of the file as text, to recognise it by. The stream is left untouched."""
    text = file.head.decode(encoding_of(file), _LENIENT_ERRORS)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_lines(file: Input, encoding: str | None = None) -> Iterator[tuple[int, str]]:
    """Yield each line with its number from 1, without its line end or stray marks."""
    return chain.from_iterable(_blocks_of_lines(file, encoding))


def _blocks_of_lines(file: Input, encoding: str | None) -> Iterator[Iterator[tuple[int, str]]]:
    # For a small file, setting up the checks of `open_text` takes longer than reading it.
    small = small_text(file, encoding)
    text = open_text(file, encoding) if small is None else io.StringIO(small, newline=None)
    count = last_filled = 0
    while block := text.read(_BLOCK_CHARACTERS):
        if not block.endswith("\n"):
            block += text.readline(MAX_LINE_CHARACTERS)
        lines = block.removesuffix("\n").split("\n")
        first, count = count + 1, count + len(lines)
        if filled := block.rstrip():
            last_filled = first + filled.count("\n")
        if len(lines[-1]) >= MAX_LINE_CHARACTERS:
            raise InputError(
                f"{file.name}, line {count}: the line has over {MAX_LINE_CHARACTERS:,} characters."
            )
        if count - last_filled > MAX_BLANK_LINES:
            raise InputError(
                f"{file.name}, line {last_filled + 1}: over {MAX_BLANK_LINES:,} blank lines follow."
            )
        # Joined files have a byte-order mark inside, and DOS and caches leave an end mark.
        if "\ufeff" in block or "\x00" in block or "\x1a" in block:
            lines = [line.rstrip("\x00\x1a").lstrip("\ufeff") for line in lines]
        yield enumerate(lines, first)


def small_text(file: Input, encoding: str | None = None) -> str | None:
    """The whole text, if the head holds all of it and its encoding is sound."""
    if len(file.head) < HEAD_BYTES:
        with contextlib.suppress(UnicodeError):
            return file.head.decode(encoding or encoding_of(file))
    return None
