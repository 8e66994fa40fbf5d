"""A user's table of isotope substitutions."""

from etl.formats.archives import Input
from etl.formats.numbers import find_decimal_mark, is_missing
from etl.formats.tables.columns import Columns
from etl.formats.tables.grid import Grid, quote_names
from etl.formats.tables.reader import read_table
from etl.formats.tables.vocabulary import key_of
from warehouse.errors import InputError

# Each column with its name in MetaboCoreUtils.
_NAMES = {
    "name": "name",
    "mass_difference": "md",
    "min_mass": "leftend",
    "max_mass": "rightend",
    "lower_intercept": "LBint",
    "lower_slope": "LBslope",
    "upper_intercept": "UBint",
    "upper_slope": "UBslope",
}
_COLUMNS = {key_of(name): ours for ours, theirs in _NAMES.items() for name in (ours, theirs)}
_COLUMNS["requires"] = "requires"


def read_substitutions(file: Input) -> list[dict[str, object]]:
    """The rows, under the column names of `mzdepot.isotope_substitution`."""
    table = read_table(file, lambda cells: sum(key_of(cell) in _COLUMNS for cell in cells))
    grid = Grid.from_table(table)
    found = {_COLUMNS.get(key_of(name)): column for column, name in enumerate(grid.header)}
    if missing := [name for name in _NAMES if name not in found]:
        raise InputError(f"{file.name}: the substitutions lack {quote_names(missing)}.")
    columns = Columns(grid, find_decimal_mark(grid.columns[found["mass_difference"]]))
    values = [
        grid.columns[found[name]] if name == "name" else columns.numbers(found[name])
        for name in _NAMES
    ]
    rows: list[dict[str, object]] = []
    for line, row in zip(grid.lines, zip(*values, strict=True), strict=True):
        if None in row:
            raise InputError(f"{grid.place(line)}: a substitution needs a number in every column.")
        rows.append(dict(zip(_NAMES, row, strict=True)))
    if "requires" in found:
        for substitution, name in zip(rows, grid.columns[found["requires"]], strict=True):
            substitution["requires"] = None if is_missing(name) else name
    return rows
