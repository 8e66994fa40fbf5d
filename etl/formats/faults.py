"""Stops the reading of a file that gives nothing but faults."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from etl.formats.record import Notice, Reject
from warehouse.errors import InputError

MAX_FAULTS_IN_A_ROW = 200_000

Entry = TypeVar("Entry")


def refuse_endless_faults(items: Iterable[Entry]) -> Iterator[Entry]:
    first, count = "", 0
    for item in items:
        if not isinstance(item, Reject | Notice):
            count = 0
        elif (count := count + 1) == 1:
            first = f"{item.place}: {item[1]}"
        elif count > MAX_FAULTS_IN_A_ROW:
            raise InputError(
                f"{first.removesuffix('.')}. Over {MAX_FAULTS_IN_A_ROW:,} faults follow in a row,"
                " so the file is damaged or of another kind."
            )
        yield item
