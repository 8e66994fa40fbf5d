"""What LipidSearch packs into one cell, or spreads over a column for each sample."""

import re
from collections.abc import Sequence

from etl.formats.numbers import read_numbers
from etl.formats.tables.grid import Grid
from etl.formats.tables.vocabulary import key_of, words_of

# The adduct follows the chains, and any oxidation: PC(16:0/18:1+O)+H, ChE(18:1)+NH4, Co(Q10)+H.
_ION = re.compile(r"(.*\))([+-][^()]+)")
_TIMES = ("GroupTopPos", "TopPos", "Rt", "ObsRt")


def complete_lipidsearch(grid: Grid) -> None:
    """Add the columns that the other readers look for, and void the rejected rows."""
    columns = {key_of(name): cells for name, cells in zip(grid.header, grid.columns, strict=True)}
    ions = next(columns[key] for key in ("lipidion", "lipidid", "lipidmolec") if key in columns)
    matches = list(map(_ION.fullmatch, ions))
    pairs = zip(matches, ions, strict=True)
    grid.add_column("Lipid name", (match[1] if match else ion for match, ion in pairs))
    if "adduction" not in columns and any(matches):
        grid.add_column("Adduct", (f"M{match[2]}" if match else "" for match in matches))
    if columns.keys().isdisjoint(("basert", "toprt", "rt")):
        _add_mean_time(grid)
    marks = zip(grid.lines, columns.get("rej", ()), strict=False)
    rejected = [line for line, mark in marks if mark.lower() in ("1", "true")]
    grid.void(rejected, "marked as rejected in LipidSearch, so left out")


def _add_mean_time(grid: Grid) -> None:
    starts = ["".join(words_of(name)[:1]) for name in grid.header]
    for prefix in _TIMES:
        if found := [column for column, start in enumerate(starts) if start == prefix.lower()]:
            rows = zip(*(_times(grid.columns[column]) for column in found), strict=True)
            known = (list(filter(None, row)) for row in rows)
            grid.add_column("RT", (f"{sum(row) / len(row):.6f}" if row else "" for row in known))
            grid.choices.append(f'"RT" is the mean of the columns "{prefix}[...]".')
            return


def _times(cells: Sequence[str]) -> list[float | None]:
    """A time in minutes has no thousands, so a comma is a decimal mark."""
    return read_numbers([cell.replace(",", ".") for cell in cells], str, ".", allows_text=True)
