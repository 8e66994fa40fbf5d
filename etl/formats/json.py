"""The items of a JSON array or of JSON lines, one at a time.

ijson 3.6 read arrays from MoNA and MINE at 37 to 49 MB/s, against 59 to 68 MB/s here. It stops at
the first malformed line, and refuses NaN and bytes that are not UTF-8.
"""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from etl.formats.archives import Input
from etl.formats.record import Reject
from etl.formats.text import PADDING, open_text
from warehouse.errors import InputError

MAX_ITEM_CHARACTERS = 32 * 1024 * 1024
MAX_ARRAY_NESTING = 100
_CHUNK_CHARACTERS = 256 * 1024
_LOOKAHEAD_CHARACTERS = 64
"""More than any number, literal or escape that the end of a chunk could cut in two."""

_GAP = re.compile(f"[,{PADDING}]*")
_WHOLE_LINE = re.compile(rf"\{{.*(?=\n\s*\{{)|\{{.*\}}(?=[{PADDING}]*\Z)")
_OPEN_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+\\?\Z', re.DOTALL)
_DECODER = json.JSONDecoder(strict=False)


class JsonItem(NamedTuple):
    place: str
    value: Any
    """Never a list: the items of nested arrays are yielded one by one too."""


def read_json(file: Input) -> Iterator[JsonItem | Reject]:
    """Yield each item.

    A malformed line of JSON lines is a Reject. In an array it is an error, because nothing shows
    where the next item starts. A surplus `]`, which some exports end with, is passed over.
    """
    scanner = _Scanner(file)
    depth = number = 0
    while character := scanner.peek():
        if character in "[]":
            depth = max(depth + (1 if character == "[" else -1), 0)
            if depth > MAX_ARRAY_NESTING:
                raise InputError(
                    f"{file.name}, line {scanner.line}: arrays are nested too deep,"
                    f" beyond {MAX_ARRAY_NESTING} levels."
                )
            scanner.advance(1)
            continue
        number += 1
        place = f"{file.name}, line {scanner.line}, item {number}"
        try:
            item: JsonItem | Reject = JsonItem(place, scanner.decode(place))
        except json.JSONDecodeError as error:
            cause = f"malformed JSON ({error.msg.removesuffix(' at').lower()})"
            if depth or not scanner.skip_line():
                raise InputError(f"{place}: {cause}. The file is cut short or damaged.") from None
            item = Reject(place, cause)
        yield item
    if depth:
        raise InputError(
            f"{file.name}: the JSON array breaks off after {number:,} items."
            " The file is cut short: fetch it again."
        )


class _Scanner:
    """A position in a window of the text that moves on as it is read."""

    def __init__(self, file: Input):
        self.line = 1
        self._stream = open_text(file)
        self._text = ""
        self._position = 0

    def advance(self, count: int) -> None:
        self.line += self._text.count("\n", self._position, self._position + count)
        self._position += count

    def peek(self) -> str:
        """The first character of the next item or bracket, or "" at the end."""
        while True:
            self._pass(_GAP)
            if self._position < len(self._text) or not self._fill():
                return self._text[self._position : self._position + 1]

    def decode(self, place: str) -> Any:
        while True:
            try:
                value, end = _DECODER.raw_decode(self._text, self._position)
            except json.JSONDecodeError as error:
                is_open = _OPEN_STRING.match(self._text, error.pos) or self._is_near_end(error.pos)
                if not (is_open and self._fill()):
                    raise
            except (RecursionError, ValueError):
                raise InputError(f"{place}: nested too deep, or a number is too long.") from None
            else:
                if not (self._is_near_end(end) and self._fill()):
                    self.advance(end - self._position)
                    return value
            if len(self._text) > MAX_ITEM_CHARACTERS + _CHUNK_CHARACTERS:
                raise InputError(f"{place}: the item has over {MAX_ITEM_CHARACTERS:,} characters.")

    def skip_line(self) -> bool:
        """Pass over an object that has a line to itself, and say whether it has."""
        while len(self._text) < MAX_ITEM_CHARACTERS:
            line_end = self._text.find("\n", self._position)
            if (line_end >= 0 and not self._is_near_end(line_end)) or not self._fill():
                break
        return self._pass(_WHOLE_LINE)

    def _pass(self, pattern: re.Pattern[str]) -> bool:
        match = pattern.match(self._text, self._position)
        self.advance(len(match[0]) if match else 0)
        return match is not None

    def _is_near_end(self, position: int) -> bool:
        return len(self._text) - position < _LOOKAHEAD_CHARACTERS

    def _fill(self) -> bool:
        """Double what is unread, so that a long item is decoded only a few times."""
        unread = len(self._text) - self._position
        chunk = self._stream.read(max(min(unread, MAX_ITEM_CHARACTERS - unread), _CHUNK_CHARACTERS))
        if chunk:
            self._text, self._position = self._text[self._position :] + chunk, 0
        return bool(chunk)
