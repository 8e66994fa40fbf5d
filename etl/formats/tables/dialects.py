"""Brings the tables that no list of column names can describe into the shape of the others."""

from etl.formats.tables.grid import Grid
from etl.formats.tables.lipidsearch import complete_lipidsearch
from etl.formats.tables.metaboanalyst import unpack_peaks
from etl.formats.tables.vocabulary import count_known_names


def in_plain_shape(grid: Grid) -> Grid:
    if grid.layout.name == "LipidSearch":
        complete_lipidsearch(grid)
    elif grid.header and not count_known_names(grid.header):
        return unpack_peaks(grid)
    return grid
