"""The cells of a sheet as XML.

XlsxWriter takes 9 µs for a cell, and an annotation has millions. pyaccelsx took 4 µs and held all
in memory, and rustpy-xlsxwriter (1.4 µs) styles whole columns. Most cells repeat one a little
further up, so here each column remembers the XML of its latest values.
"""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache, partial
from operator import call
from typing import NamedTuple
from xml.sax.saxutils import escape

from mzdepot.output.text import cell_text

MAX_CHARACTERS = 32_767
REMEMBERED_VALUES = 256
_MAX_EXACT_INTEGER = 10**15
# Stands for the row's number. No escaped text holds it.
_ROW = "\x00"
# What XML cannot hold is written as _xHHHH_, and so is the start of text that looks like that.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")
_NEEDS_CARE = re.compile("[\x00-\x1f&<>_\ud800-\udfff\ufffe\uffff]")


class Cell(NamedTuple):
    value: object
    style: str | None = None
    url: str | None = None


def column_name(index: int) -> str:
    """A for 0, and AA for 26."""
    return (column_name(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


class RowEncoder:
    def __init__(self, style_numbers: Mapping[str, int]) -> None:
        self._styles = {name: f' s="{number}"' for name, number in style_numbers.items()}
        self._encoders: list[Callable[[object], str]] = []
        self.has_cut_text = False

    def encode(self, number: int, row: Sequence[object]) -> str:
        """A row holds plain values and Cells. `number` counts from 1."""
        while len(row) > len(self._encoders):
            self._add_column()
        try:
            cells = "".join(map(call, self._encoders, row))
        except TypeError:
            # A list or a dict cannot be remembered.
            texts = [cell_text(each) if isinstance(each, list | dict) else each for each in row]
            cells = "".join(map(call, self._encoders, texts))
        return f'<row r="{number}">{cells.replace(_ROW, str(number))}</row>'

    def _add_column(self) -> None:
        encode = partial(self._cell, f'<c r="{column_name(len(self._encoders))}{_ROW}"')
        self._encoders.append(lru_cache(REMEMBERED_VALUES, typed=True)(encode))

    def _cell(self, start: str, value: object) -> str:
        if isinstance(value, Cell):
            start, value = start + self._styles.get(value.style or "", ""), value.value
        if isinstance(value, str):
            return self._text(start, value)
        if value is None:
            return ""
        if isinstance(value, bool):
            return f'{start} t="b"><v>{value:d}</v></c>'
        if _fits_a_number(value):
            return f"{start}><v>{value}</v></c>"
        return self._text(start, cell_text(value))

    def _text(self, start: str, text: str) -> str:
        if len(text) > MAX_CHARACTERS:
            text, self.has_cut_text = text[:MAX_CHARACTERS], True
        if _NEEDS_CARE.search(text):
            text = escape(_UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text))
        tag = "<t>" if text == text.strip() else '<t xml:space="preserve">'
        return f'{start} t="inlineStr"><is>{tag}{text}</t></is></c>'


def _fits_a_number(value: object) -> bool:
    if isinstance(value, int):
        return abs(value) < _MAX_EXACT_INTEGER
    return isinstance(value, (float, Decimal)) and math.isfinite(value)
