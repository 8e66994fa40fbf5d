"""Masses with no header: one a line, perhaps with an id and an RT, or all on one line."""

from collections.abc import Sequence
from itertools import takewhile

from annotate.inputs.features.options import TableOptions
from etl.formats.numbers import is_missing, is_number, read_numbers
from etl.formats.tables.grid import PROBED_ROWS, Grid
from etl.formats.tables.vocabulary import ExportLayout
from warehouse.errors import InputError

LIGHTEST_USUAL_MASS_DA = 40
LONGEST_RUN_SECONDS = 7200


def describe_bare_list(grid: Grid, options: TableOptions) -> None:
    """Give the grid a layout that says which of its unnamed columns holds what."""
    grid.header = [f"column {number}" for number in range(1, len(grid.columns) + 1)]
    _remove_titles(grid)
    if options.get("mz_column") or options.get("mass_column"):
        grid.layout = ExportLayout("table without a header")
        return
    if len(grid.lines) == 1 and _is_line_of_masses(grid.row(0)):
        values = list(filter(None, grid.row(0)))
        grid.header, grid.columns, grid.lines = ["column 1"], [values], grid.lines * len(values)
    filled = [column for column, cells in enumerate(grid.columns) if any(cells)]
    numeric = [column for column in filled if _is_numeric(grid.columns[column])]
    roles = {"listed_mass": numeric[:1] or filled[:1]}
    if numeric:
        roles["feature_id"] = [column for column in filled if column < numeric[0]][:1]
    if len(numeric) > 1:
        first, second = (_magnitudes(grid.columns[column]) for column in numeric[:2])
        _check_order(grid, numeric[0], first, second)
        if not options.get("rt_column"):
            roles["rt" if max(second) <= LONGEST_RUN_SECONDS else "intensity"] = [numeric[1]]
    names = {role: [grid.header[column] for column in found] for role, found in roles.items()}
    grid.layout = ExportLayout("list without a header", columns=names)


def _remove_titles(grid: Grid) -> None:
    """A title is a line of words above a list of several columns."""
    if len(grid.columns) > 1:
        rows = map(grid.row, range(len(grid.lines)))
        titles = list(takewhile(lambda row: not any(row[1:]) and not is_number(row[0]), rows))
        grid.warn(grid.lines[: len(titles)], "not a feature, so left out")
        grid.remove_rows(set(range(len(titles))))


def _is_line_of_masses(cells: list[str]) -> bool:
    """A mass followed by a number too small for one is a single feature with its RT."""
    values = list(filter(None, cells))
    has_rt = any(value < LIGHTEST_USUAL_MASS_DA for value in _magnitudes(values)[1:2])
    return all(map(is_number, values)) and not has_rt


def _is_numeric(cells: Sequence[str]) -> bool:
    values = [cell for cell in cells[:PROBED_ROWS] if not is_missing(cell)]
    return sum(map(is_number, values)) > len(values) / 2


def _magnitudes(cells: Sequence[str]) -> list[float]:
    """Rough values, to tell columns apart before the decimal mark is settled."""
    pointed = [cell if "." in cell else cell.replace(",", ".") for cell in cells[:PROBED_ROWS]]
    values = read_numbers(pointed, str, allows_text=True)
    return [value for value in values if value is not None] or [0]


def _median(values: list[float]) -> float:
    """The statistics module takes longer to import than a list takes to read."""
    return sorted(values)[len(values) // 2]


def _check_order(grid: Grid, column: int, first: list[float], second: list[float]) -> None:
    """Refuse a list whose first numbers look like times or row numbers, and not like masses."""
    is_rough = all(round(value, 2) == value for value in first)
    is_second_exact = any(round(value, 2) != value for value in second)
    is_second_heavy = _median(second) >= LIGHTEST_USUAL_MASS_DA
    if is_second_heavy and (
        _median(first) < LIGHTEST_USUAL_MASS_DA or (is_rough and is_second_exact)
    ):
        raise InputError(
            f"{grid.name}: there is no header, and column {column + 1} does not look like masses."
            " Give the columns by number with --mz-column and --rt-column."
        )
