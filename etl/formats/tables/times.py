"""Retention and migration times, in minutes."""

from etl.formats.tables.columns import Columns
from etl.formats.tables.grid import Grid
from etl.formats.tables.vocabulary import TimeUnit, split_unit, time_unit

LONGEST_USUAL_RUN_MINUTES = 120
"""Where nothing states the unit, later times are taken for seconds."""
LONGEST_RUN_MINUTES = 300
"""Later times are taken for seconds even in a layout that has minutes."""
SHORTEST_RUN_SECONDS = 60

_UNIT_NAMES = {"min": "minutes", "s": "seconds"}


def read_times(
    columns: Columns, column: int, purpose: str, given_unit: TimeUnit | None
) -> list[float | None]:
    """The column in minutes. Programs write 0 or -1 for a time that they do not know."""
    grid = columns.grid
    columns.take(column, purpose)
    cell_unit = _remove_unit_from_cells(grid, column)
    times = [time if time and time > 0 else None for time in columns.numbers(column)]
    latest = max(filter(None, times), default=0)
    stated = _stated_unit(grid, column, given_unit, cell_unit)
    unit, reason = stated or _likely_unit(columns, column, latest)
    grid.choices.append(f"{purpose} unit: {_UNIT_NAMES[unit]}, {reason}.")
    return times if unit == "min" else [time and time / 60 for time in times]


def _remove_unit_from_cells(grid: Grid, column: int) -> TimeUnit | None:
    """Cut off the unit that the first time is typed with, as in `3.1 min`, wherever it recurs."""
    first = next(filter(None, grid.columns[column]), "")
    word = first.lstrip("0123456789., ")
    if unit := time_unit(word):
        grid.columns[column] = [cell.removesuffix(word) for cell in grid.columns[column]]
    return unit


def _stated_unit(
    grid: Grid, column: int, given: TimeUnit | None, cell_unit: TimeUnit | None
) -> tuple[TimeUnit, str] | None:
    if given:
        return given, "from --rt-unit"
    if cell_unit:
        return cell_unit, "as the cells say"
    if unit := split_unit(grid.header[column])[1]:
        return unit, "as the header says"
    if grid.units and (unit := time_unit(grid.units[column])):
        return unit, "as the row of units says"
    return None


def _likely_unit(columns: Columns, column: int, latest: float) -> tuple[TimeUnit, str]:
    grid = columns.grid
    layout = grid.layout
    if layout.rt_unit == "min" and latest <= LONGEST_RUN_MINUTES:
        return "min", f"as {layout.name} writes it"
    if layout.rt_unit == "s" and (latest >= SHORTEST_RUN_SECONDS or not layout.may_be_minutes):
        return "s", f"as {layout.name} writes it"
    unit: TimeUnit = "s" if latest > LONGEST_USUAL_RUN_MINUTES else "min"
    if layout.rt_unit or latest >= SHORTEST_RUN_SECONDS:
        grid.notices.append(
            f"{grid.name}: {grid.label(column)} states no unit, and is taken for"
            f" {_UNIT_NAMES[unit]} because it ends at {latest:g}."
            f" If not, {columns.advice.time_unit}."
        )
    return unit, f"assumed because the times end at {latest:g}; if not, {columns.advice.time_unit}"
