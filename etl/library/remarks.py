"""Tells the user how a library was read."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from etl.features.grid import Grid
from etl.record import Notice
from warehouse.errors import InputError

# The rules are those of feature tables, whose advice names options that a load does not have.
_ADVICE = {
    "; --rt-unit says otherwise": "",
    "give --rt-unit": 'put "(min)" or "(s)" after its name',
    "Name the decimal mark with --decimal": "Save the numbers with a decimal point only",
    "Name the encoding with --encoding": "Save the file as UTF-8",
    "Give --separator": "Add a header",
}
_log = logging.getLogger("mzdepot")


def _reworded(message: str) -> str:
    for advice, replacement in _ADVICE.items():
        message = message.replace(advice, replacement)
    return message


@contextmanager
def worded_for_a_load() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(_reworded(str(error))) from error


def report(grid: Grid) -> Iterator[Notice]:
    """Log the columns and units that were chosen, and yield the warnings."""
    _log.info("%s: %s", grid.name, _reworded(" ".join(grid.choices)))
    for notice in grid.notices:
        place, _, message = _reworded(notice).partition(": ")
        yield Notice(place, message)
