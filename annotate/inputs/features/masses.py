"""Which column holds the masses, of what kind they are, and which rows are features at all."""

import re

from annotate.inputs.features.options import TableOptions, wants_neutral_mass
from annotate.options import MassType
from etl.formats.numbers import DecimalMark, find_decimal_mark, is_number
from etl.formats.tables.columns import Columns
from etl.formats.tables.grid import PROBED_ROWS, Grid, is_comment, quote_names
from etl.formats.tables.vocabulary import MASS_ROLES, SYNONYMS, is_unit, key_of
from warehouse.errors import InputError

_PURPOSES: dict[MassType, str] = {
    "mz": "m/z",
    "neutral": "Neutral mass",
    "derived": "Neutral mass, derived from [M+H]+ or [M-H]-",
}
_SUMMARY_LABELS = {"total", "totals", "grandtotal", "sum", "mean", "average"}
_TOO_HEAVY_IF_GROUPED = re.compile(r"\d{3}([.,])\d{3}")


def choose_mass_column(columns: Columns, options: TableOptions) -> tuple[int, MassType]:
    mass_type: MassType
    if name := options.get("mz_column"):
        column, mass_type = columns.named(name, "--mz-column"), "mz"
    elif name := options.get("mass_column"):
        column = columns.named(name, "--mass-column")
        mass_type = options.get("mass_type") or "neutral"
    elif wants_neutral_mass(options):
        column, mass_type = (
            _find_neutral_mass(columns, options),
            options.get("mass_type") or "neutral",
        )
    else:
        column, mass_type = _find_any_mass(columns, options)
    columns.take(column, _PURPOSES[mass_type])
    return column, mass_type


def _find_neutral_mass(columns: Columns, options: TableOptions) -> int:
    grid = columns.grid
    for role in ("neutral_mass", "listed_mass", "ambiguous_mass"):
        if (column := columns.find_only(role, "--mass-column")) is not None:
            return column
    if (column := columns.find("mz")) is not None:
        flag = (
            f"--mass-type {options['mass_type']}" if options.get("mass_type") else "--mode neutral"
        )
        raise InputError(
            f"{grid.name}: {flag} needs neutral masses, but {grid.label(column)} holds m/z."
            " Search it as m/z in positive or negative mode, or name a column of neutral masses"
            " with --mass-column."
        )
    raise _no_mass_column(grid)


def _find_any_mass(columns: Columns, options: TableOptions) -> tuple[int, MassType]:
    grid = columns.grid
    if (column := columns.find_only("mz", "--mz-column")) is not None:
        return column, "mz"
    if (column := columns.find_only("listed_mass", "--mz-column")) is not None:
        if not options.get("mass_type"):
            grid.choices.append("The masses are taken for m/z; --mass-type says otherwise.")
        return column, "mz"
    ambiguous = columns.find_only("ambiguous_mass", "--mz-column")
    if ambiguous is not None and options.get("mass_type"):
        return ambiguous, "mz"
    if ambiguous is not None:
        raise InputError(
            f"{grid.name}: {grid.label(ambiguous)} may hold m/z or neutral masses."
            " Say which with --mass-type mz, neutral or derived."
        )
    if (column := columns.find_only("neutral_mass", "--mass-column")) is None:
        raise _no_mass_column(grid)
    if options.get("mass_type"):
        raise InputError(
            f"{grid.name}: {grid.label(column)} holds neutral masses, not m/z."
            " Leave out --mass-type mz, or name an m/z column with --mz-column."
        )
    return column, "derived" if grid.layout.is_derived else "neutral"


def _no_mass_column(grid: Grid) -> InputError:
    keys = {key_of(name) for role in MASS_ROLES for name in SYNONYMS[role]}
    if empty := [name for name in grid.header if key_of(name) in keys]:
        return InputError(
            f"{grid.name}: no features, as no row has a mass in {quote_names(empty)}."
            " A table of identified compounds is read by `pathways` and `load library`."
        )
    return InputError(
        f"{grid.name}: no m/z column among {quote_names(grid.header)}. Expected values under a"
        ' name such as "mz", "m/z", "masses" or "neutral mass". Name the column with --mz-column'
        " or --mass-column."
    )


def remove_other_rows(grid: Grid, column: int) -> None:
    """Take out a row of units, a row of totals, comments and repeats of the header."""
    masses = grid.columns[column]
    others = {position for position, cell in enumerate(grid.columns[0]) if is_comment(cell)}
    others = {position for position in others if not is_number(masses[position])}
    if name := grid.header[column]:
        others.update(position for position, cell in enumerate(masses) if cell == name)
    if masses and _is_summary(grid.row(-1)):
        others.add(len(masses) - 1)
    grid.warn([grid.lines[position] for position in sorted(others)], "not a feature, so left out")
    if len(masses) > 1 and 0 not in others and _is_units(grid.row(0)):
        grid.units = grid.row(0)
        grid.choices.append("The row below the header holds units.")
        others.add(0)
    grid.remove_rows(others)


def _is_summary(cells: list[str]) -> bool:
    return any(key_of(cell) in _SUMMARY_LABELS for cell in cells)


def _is_units(cells: list[str]) -> bool:
    has_number = any(re.search(r"\d[.,]\d|^\d", cell) for cell in cells)
    return not has_number and any(map(is_unit, cells))


def read_masses(columns: Columns, column: int) -> tuple[list[int], list[float]]:
    """Each feature's row number and mass. Rows without a mass leave the grid, with a notice."""
    grid = columns.grid
    columns.decimal_hint = _find_decimal_hint(grid, column)
    masses = columns.possible_masses(column, columns.numbers(column))
    pairs = zip(grid.lines, masses, strict=True)
    values = [None if line in grid.void_lines else mass for line, mass in pairs]
    if not any(values):
        raise InputError(f"{grid.name}: no features, as no row has a mass in {grid.label(column)}.")
    empty = [position for position, value in enumerate(values) if not value]
    grid.warn([grid.lines[position] for position in empty], "no mass, so the row is left out")
    grid.remove_rows(set(empty))
    mark = columns.decimal or columns.decimal_hint
    grid.choices.append(f"Decimal mark: {'comma' if mark == ',' else 'point'}.")
    return [number for number, value in enumerate(values, 1) if value], list(filter(None, values))


def _find_decimal_hint(grid: Grid, column: int) -> DecimalMark | None:
    masses = grid.columns[column][:PROBED_ROWS]
    if mark := find_decimal_mark(masses):
        return mark
    for cell in masses:
        if match := _TOO_HEAVY_IF_GROUPED.fullmatch(cell):
            return "," if match[1] == "," else "."
    return find_decimal_mark(cell for cells in grid.columns for cell in cells[:PROBED_ROWS])
