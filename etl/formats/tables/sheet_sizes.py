"""Measures an xlsx sheet before it is parsed.

The parser makes room for every cell between a sheet's corners, and copies a shared text into each
cell that uses it. Where that fails, it ends the process.
"""

import re
import zipfile
from collections.abc import Iterator
from typing import IO

from lxml import etree

from etl.formats.xml import Element, safe_parser
from warehouse.errors import InputError

MAX_SHEET_CELLS = 50_000_000
MAX_EMPTY_CELLS = 15_000_000
MAX_SHARED_BYTES = 128 * 1024 * 1024
MAX_SHEET_TEXT_BYTES = 512 * 1024 * 1024
_CHUNK_BYTES = 1024 * 1024

_WORKBOOK = "xl/workbook.xml"
_RELATIONS = "xl/_rels/workbook.xml.rels"
_SHARED_TEXTS = "xl/sharedstrings.xml"
_PARTS_READ_WHOLE = (_WORKBOOK, _RELATIONS, _SHARED_TEXTS, "xl/styles.xml")
_FILLED_CELL = re.compile(rb""" r=["']([A-Z]{1,7})(\d{1,10})["'][^<>]*+(?<!/)>(?!</)""")
_SHARED_CELL = re.compile(rb""" t=["']s["'][^<>]*+>\s*+<(?:\w+:)?v>(\d{1,10})""")
_SHARED_TEXT = re.compile(rb"<(?:\w+:)?si[\s/>]")


class SheetSizes:
    """Has nothing to say of a zip file that is no xlsx workbook."""

    def __init__(self, name: str, file: IO[bytes]):
        self._name = name
        self._archive = zipfile.ZipFile(file)
        self._parts = {
            part.filename.replace("\\", "/").lower(): part for part in self._archive.infolist()
        }
        for path in self._parts.keys() & _PARTS_READ_WHOLE:
            if self._parts[path].file_size > MAX_SHARED_BYTES:
                raise InputError(
                    f"{name}: the workbook's texts or styles take over {MAX_SHARED_BYTES:,} bytes."
                    " Save the sheet as CSV."
                )

    @property
    def is_xlsx(self) -> bool:
        return _WORKBOOK in self._parts

    def check(self, sheet: str) -> None:
        """Raise where the sheet would not fit in memory."""
        text_sizes = self._text_sizes()
        columns: set[bytes] = set()
        rows: set[int] = set()
        filled_count = text_bytes = 0
        for chunk in self._chunks(self._path_of(sheet)):
            cells = _FILLED_CELL.findall(chunk)
            filled_count += len(cells)
            columns.update(column for column, _ in cells)
            rows.update(map(int, {row for _, row in cells}))
            used = map(int, _SHARED_CELL.findall(chunk))
            text_bytes += sum(text_sizes[number] for number in used if number < len(text_sizes))
            if filled_count > MAX_SHEET_CELLS or text_bytes > MAX_SHEET_TEXT_BYTES:
                raise InputError(
                    f'{self._name}: the sheet "{sheet}" has over {MAX_SHEET_CELLS:,} cells or'
                    f" {MAX_SHEET_TEXT_BYTES:,} bytes of text. Save it as CSV."
                )
        if not filled_count:
            return
        left, right = (edge(columns, key=_column_number) for edge in (min, max))
        width = _column_number(right) - _column_number(left) + 1
        if width * (max(rows) - min(rows) + 1) - filled_count > MAX_EMPTY_CELLS:
            raise InputError(
                f'{self._name}: the sheet "{sheet}" reaches to {right.decode()}{max(rows)}, with'
                f" over {MAX_EMPTY_CELLS:,} empty cells. Delete the stray cells, or save it as CSV."
            )

    def _text_sizes(self) -> list[int]:
        sizes = [0]
        for chunk in self._chunks(_SHARED_TEXTS):
            rest, *texts = _SHARED_TEXT.split(chunk)
            sizes[-1] += len(rest)
            sizes += map(len, texts)
        return sizes[1:]

    def _path_of(self, sheet: str) -> str:
        ids = [
            value
            for element in self._elements(_WORKBOOK, "sheet")
            for key, value in element.items()
            if element.get("name") == sheet and key.endswith("}id")
        ]
        for relation in self._elements(_RELATIONS, "Relationship"):
            if relation.get("Id") in ids:
                return "xl/" + relation.get("Target", "").lower().lstrip("/").removeprefix("xl/")
        return ""

    def _elements(self, path: str, name: str) -> Iterator[Element]:
        if path in self._parts:
            content = self._archive.read(self._parts[path]).lstrip()
            yield from etree.fromstring(content, safe_parser()).iter(f"{{*}}{name}")

    def _chunks(self, path: str) -> Iterator[bytes]:
        """Cut before a closing tag, so that no cell's address is parted from its value."""
        if path in self._parts:
            with self._archive.open(self._parts[path]) as part:
                rest = b""
                while chunk := part.read(_CHUNK_BYTES):
                    before, mark, after = chunk.rpartition(b"</")
                    whole, rest = (rest + before, mark + after) if mark else (rest + chunk, b"")
                    yield whole


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number
