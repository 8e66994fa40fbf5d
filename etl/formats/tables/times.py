"""Retention and migration times, in minutes."""

from collections import Counter

from etl.formats.tables.columns import Columns
from etl.formats.tables.grid import Grid
from etl.formats.tables.vocabulary import TimeUnit, split_unit, time_unit

LONGEST_USUAL_RUN_MINUTES = 120
"""Where nothing states the unit, later times are taken for seconds."""
LONGEST_RUN_MINUTES = 300
"""Later times are taken for seconds even in a layout that has minutes."""
SHORTEST_RUN_SECONDS = 60

_STRAY_FACTOR = 10
_FEWEST_TO_SHOW_A_STRAY = 4
_UNIT_NAMES = {"min": "minutes", "s": "seconds"}


def read_times(
    columns: Columns, column: int, purpose: str, given_unit: TimeUnit | None
) -> list[float | None]:
    """The column in minutes. Programs write 0 or -1 for a time that they do not know."""
    grid = columns.grid
    columns.take(column, purpose)
    own_units = _remove_units_from_cells(grid, column)
    times = [time if time and time > 0 else None for time in columns.numbers(column)]
    units = Counter(unit for unit, time in zip(own_units, times, strict=True) if time)
    stated = _stated_unit(grid, column, given_unit, max(units, key=units.__getitem__, default=None))
    unit, reason = stated or _likely_unit(grid, column, _end_of_run(times))
    grid.choices.append(f"{purpose} unit: {_UNIT_NAMES[unit]}, {reason}.")
    minutes = [
        time / 60 if time and (given_unit or own_unit or unit) == "s" else time
        for time, own_unit in zip(times, own_units, strict=True)
    ]
    late = [row for row, time in enumerate(minutes) if time and time > LONGEST_RUN_MINUTES]
    if late and not given_unit:
        remedy = " If the times are seconds, give --rt-unit s" if unit == "min" else " Check them"
        grid.warn(
            [grid.lines[row] for row in late],
            f"{grid.label(column)} reaches {max(filter(None, minutes)):,g} minutes,"
            f" which is longer than a run takes.{remedy}",
        )
    return minutes


def report_lone_window(columns: Columns) -> None:
    """For a table without an RT. The middle of a window is not where its peak is."""
    grid = columns.grid
    for column in columns.edges:
        if split_unit(grid.header[column])[0] in ("rt", "retentiontime"):
            grid.notices.append(
                f"{grid.name}: {grid.label(column)} is the edge of a window, so there is no RT."
                ' Add a column "RT".'
            )


def _remove_units_from_cells(grid: Grid, column: int) -> list[TimeUnit | None]:
    """Cut off the unit that a time is typed with, as in `3.1 min`."""
    words = [cell.lstrip("0123456789., ") for cell in grid.columns[column]]
    units = [time_unit(word) if word[:1].isalpha() else None for word in words]
    if any(units):
        cells = zip(grid.columns[column], words, units, strict=True)
        grid.columns[column] = [
            cell.removesuffix(word if unit else "") for cell, word, unit in cells
        ]
    return units


def _end_of_run(times: list[float | None]) -> float:
    """The latest time, unless it is a stray one, which must not set the unit of all the others."""
    known = sorted(filter(None, times))
    if len(known) >= _FEWEST_TO_SHOW_A_STRAY and known[-1] > _STRAY_FACTOR * known[-2]:
        known.pop()
    return known[-1] if known else 0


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


def _likely_unit(grid: Grid, column: int, latest: float) -> tuple[TimeUnit, str]:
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
            " If not, give --rt-unit."
        )
    return unit, f"assumed because the times end at {latest:g}; if not, give --rt-unit"
