"""Columns that hold one of a few known words, such as a polarity."""

import re
from typing import TypeVar

from etl.formats.numbers import is_missing
from etl.formats.record import Polarity
from etl.formats.tables.columns import Columns

_Value = TypeVar("_Value")
_ADDUCT_CHARGE = re.compile(r"[\])]\d*([+-])")
_POLARITIES: dict[str, Polarity] = {
    **dict.fromkeys(("positive", "pos", "p", "+", "+1", "1", "esi+", "es+", "+ve"), "positive"),
    **dict.fromkeys(("1+", "2", "+2", "2+", "3", "+3", "3+"), "positive"),
    **dict.fromkeys(("1-", "-2", "2-", "-3", "3-"), "negative"),
    **dict.fromkeys(("negative", "neg", "n", "-", "-1", "esi-", "es-", "-ve"), "negative"),
}


def read_polarities(columns: Columns, adducts: list[str | None]) -> list[Polarity | None]:
    """From a column of polarities, or else the sign of the adduct, or else the file's metadata."""
    stated = read_words(columns, "polarity", "Polarity", _POLARITIES, None)
    signs = {adduct: _polarity_of(adduct or "") for adduct in set(adducts)}
    return [
        polarity or signs[adduct] or columns.grid.polarity
        for polarity, adduct in zip(stated, adducts, strict=True)
    ]


def _polarity_of(adduct: str) -> Polarity | None:
    signs = set(_ADDUCT_CHARGE.findall(adduct))
    return _POLARITIES[signs.pop()] if len(signs) == 1 else None


def read_words(
    columns: Columns, role: str, purpose: str, meanings: dict[str, _Value], if_empty: _Value | None
) -> list[_Value | None]:
    """A column of known words. One that mostly holds other words is about something else."""
    grid = columns.grid
    for column in columns.candidates(role):
        cells = [cell.casefold() for cell in grid.columns[column]]
        unknown = {cell for cell in set(cells) if cell not in meanings and not is_missing(cell)}
        odd = [row for row, cell in enumerate(cells) if cell in unknown]
        if unknown and (columns.is_mostly(column, odd) or meanings.keys().isdisjoint(cells)):
            columns.warn(column, odd[:1], "is not understood, so the column is not used")
            continue
        columns.take(column, purpose)
        columns.warn(column, odd, "is not understood, and counts as unknown")
        return [None if cell in unknown else meanings.get(cell, if_empty) for cell in cells]
    return [None] * len(grid.lines)
