"""What an export says about each ion: composite spectrum, adduct, significance."""

import re

from annotate.inputs.features.model import Peaks
from etl.formats.numbers import is_missing
from etl.formats.tables.columns import Columns
from etl.formats.tables.words import read_words

_NUMBER = r"\d{1,20}(?:[.,]\d+)?(?:[eE][+-]?\d\d?)?"
_PEAK = re.compile(rf"[(\[]\s*({_NUMBER})\s*[,;]\s*({_NUMBER})\s*[)\]]|({_NUMBER}):({_NUMBER})")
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


def read_significance(columns: Columns) -> list[bool | None]:
    return read_words(columns, "is_significant", "Significance", _ANSWERS, False)
