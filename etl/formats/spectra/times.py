"""One unit for those retention times of a file that state none."""

import logging
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from etl.formats.record import Notice
from etl.formats.spectra.stated import Stated, StatedItem
from etl.formats.spectra.values import TimeUnit, bare_time

MAX_HELD_SPECTRA = 20_000
MAX_HELD_PEAKS = 1_000_000
"""How far the reading looks ahead, which bounds its memory."""
_DOUBTFUL_MINUTES = 60
_UNITS: dict[str, TimeUnit] = {"min": "minutes", "s": "seconds"}

_log = logging.getLogger("mzdepot")


class TimeRule(NamedTuple):
    given_unit: str | None
    flag: str
    """The option that gives the unit."""
    latest_minutes: float = 120
    """Later times speak for seconds."""
    late_share: float = 0.1
    """Fewer late times are odd values, which must not change the unit of the others."""


def with_one_unit(items: Iterable[StatedItem], rule: TimeRule) -> Iterator[StatedItem]:
    """Give the spectra their `rt_unit`, which is chosen at the first bare time, and said aloud."""
    items = iter(items)
    for first in items:
        if isinstance(first, Stated) and _bare_time(first):
            break
        yield first
    else:
        return
    held: list[StatedItem] = [first]
    unit: TimeUnit | None
    if rule.given_unit:
        unit = _UNITS[rule.given_unit]
        _log.info("%s: RT unit: %s, from %s.", first.raw.file_name, unit, rule.flag)
    else:
        held += _look_ahead(items)
        times = [time for each in held if isinstance(each, Stated) and (time := _bare_time(each))]
        is_late = sum(time > rule.latest_minutes for time in times) > rule.late_share * len(times)
        # Without a unit, a time counts as minutes unless it is too long for them.
        unit = "seconds" if is_late else None
        message = (
            f"retention times up to {max(times):g} state no unit, and are taken for"
            f" {unit or 'minutes'}. If not, give {rule.flag} {'min' if is_late else 's'}."
        )
        if max(times) >= _DOUBTFUL_MINUTES:
            yield Notice(first.raw.file_name, message)
        else:
            _log.info("%s: %s", first.raw.file_name, message)
    for item in chain(held, items):
        if isinstance(item, Stated):
            item.rt_unit = unit
        yield item


def _bare_time(stated: Stated) -> float | None:
    if stated.text("rt_minutes") or stated.text("rt_seconds"):
        return None
    return bare_time(stated.text("rt") or "")


def _look_ahead(items: Iterator[StatedItem]) -> Iterator[StatedItem]:
    size = 0
    for count, item in enumerate(items, 1):
        yield item
        if isinstance(item, Stated):
            # A field takes the room of a few peaks, and more if it is long.
            size += len(item.raw.peaks.mz) + sum(2 + len(f[1]) // 64 for f in item.raw.fields)
        if count >= MAX_HELD_SPECTRA or size >= MAX_HELD_PEAKS:
            return
