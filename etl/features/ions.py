"""What an export says about each ion: composite spectrum, adduct, polarity, significance."""

import re
from typing import TypeVar

from etl.features.columns import Columns
from etl.features.model import Peaks
from etl.formats.numbers import is_missing
from etl.record import Polarity

_Value = TypeVar("_Value")

_NUMBER = r"\d{1,20}(?:[.,]\d+)?(?:[eE][+-]?\d\d?)?"
_PEAK = re.compile(rf"[(\[]\s*({_NUMBER})\s*[,;]\s*({_NUMBER})\s*[)\]]|({_NUMBER}):({_NUMBER})")
_ADDUCT_CHARGE = re.compile(r"[\])]\d*([+-])")
_POLARITIES: dict[str, Polarity] = {
    **dict.fromkeys(("positive", "pos", "p", "+", "+1", "1", "esi+", "es+", "+ve"), "positive"),
    **dict.fromkeys(("negative", "neg", "n", "-", "-1", "esi-", "es-", "-ve"), "negative"),
}
_ANSWERS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "x", "*", "**", "***", "up", "down"), True),
    **dict.fromkeys(("false", "f", "no", "n", "0", "ns", "n.s.", "not significant"), False),
    "significant": True,
}


def read_composites(columns: Columns) -> list[Peaks | None]:
    """Peaks written as `(mz, intensity)(mz, intensity)` or `mz:intensity mz:intensity`."""
    grid = columns.grid
    if (column := columns.find("composite")) is None:
        return [None] * len(grid.lines)
    columns.take(column, "Composite spectrum")
    spectra = list(map(_parse_peaks, grid.columns[column]))
    rows = zip(grid.lines, grid.columns[column], spectra, strict=True)
    grid.warn(
        [line for line, cell, peaks in rows if peaks is None and not is_missing(cell)],
        f"{grid.label(column)} is not a list of (m/z, intensity) pairs, and is not used",
    )
    return [peaks or None for peaks in spectra]


def _parse_peaks(cell: str) -> Peaks | None:
    if _PEAK.sub("", cell).strip(" \t\n,;|[]"):
        return None
    pairs = (
        (float((mz or bare_mz).replace(",", ".")), float((height or bare_height).replace(",", ".")))
        for mz, height, bare_mz, bare_height in _PEAK.findall(cell)
    )
    # MS-DIAL lists isotopes that it did not see, with no intensity.
    return [pair for pair in pairs if all(pair)]


def read_adducts(columns: Columns) -> list[str | None]:
    if (column := columns.find("adduct")) is None:
        return [None] * len(columns.grid.lines)
    columns.take(column, "Adduct")
    # MetaboScape writes the cell as a line of an MGF file.
    cells = (cell.removeprefix("ION=") for cell in columns.grid.columns[column])
    return [None if is_missing(cell) else cell for cell in cells]


def read_polarities(columns: Columns, adducts: list[str | None]) -> list[Polarity | None]:
    """From a column of polarities, or else the sign of the adduct, or else the file's metadata."""
    stated = _read_words(columns, "polarity", "Polarity", _POLARITIES, None)
    signs = {adduct: _polarity_of(adduct or "") for adduct in set(adducts)}
    return [
        polarity or signs[adduct] or columns.grid.polarity
        for polarity, adduct in zip(stated, adducts, strict=True)
    ]


def _polarity_of(adduct: str) -> Polarity | None:
    signs = set(_ADDUCT_CHARGE.findall(adduct))
    return _POLARITIES[signs.pop()] if len(signs) == 1 else None


def read_significance(columns: Columns) -> list[bool | None]:
    return _read_words(columns, "is_significant", "Significance", _ANSWERS, False)


def _read_words(
    columns: Columns, role: str, purpose: str, meanings: dict[str, _Value], if_empty: _Value | None
) -> list[_Value | None]:
    """A column of known words. One that holds other words is about something else."""
    grid = columns.grid
    for column in columns.candidates(role):
        cells = [cell.casefold() for cell in grid.columns[column]]
        unknown = {cell for cell in set(cells) if cell not in meanings and not is_missing(cell)}
        if not unknown:
            columns.take(column, purpose)
            return [meanings.get(cell, if_empty) for cell in cells]
        position = next(position for position, cell in enumerate(cells) if cell in unknown)
        grid.warn(
            [grid.lines[position]],
            f'"{cells[position][:60]}" is not understood, so {grid.label(column)} is not used',
        )
    return [None] * len(grid.lines)
