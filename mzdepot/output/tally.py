"""Counts rows as they stream to a writer."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from warehouse.results import Rows


class Written(NamedTuple):
    row_count: int
    unmatched_count: int
    """The rows that have no compound."""


class Tally:
    def __init__(self, rows: Rows) -> None:
        self.rows = replace(rows, values=self._count(rows))
        self._row_count = self._unmatched_count = 0

    @property
    def written(self) -> Written:
        """What has been read from `rows` so far."""
        return Written(self._row_count, self._unmatched_count)

    def _count(self, rows: Rows) -> Iterator[Sequence[Any]]:
        position = rows.columns.index("compound_id") if "compound_id" in rows.columns else None
        for row in rows.values:
            self._row_count += 1
            self._unmatched_count += position is not None and row[position] is None
            yield row
