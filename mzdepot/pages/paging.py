"""One page of a long result."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from mzdepot.pages.forms import Form
from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query

ROWS_PER_PAGE = 100

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Page:
    wanted_number: int
    size: int
    total_count: int

    @property
    def last_number(self) -> int:
        return max(math.ceil(self.total_count / self.size), 1)

    @property
    def number(self) -> int:
        return min(self.wanted_number, self.last_number)

    @property
    def start(self) -> int:
        return (self.number - 1) * self.size

    @property
    def stop(self) -> int:
        return min(self.start + self.size, self.total_count)

    def of(self, items: Sequence[_Item]) -> Sequence[_Item]:
        return items[self.start : self.stop]


def wanted_page(form: Form) -> int:
    """A button's page, else the one typed in, else the first."""
    text = (form.submission.text("page") or form.submission.text("go_to")).strip()
    return max(int(text), 1) if text.isdecimal() and len(text) < 8 else 1


def fetch_page(
    connection: Connection, query: Query, number: int, size: int = ROWS_PER_PAGE
) -> tuple[list[dict[str, Any]], Page]:
    """The rows of a page, in the query's order. Beyond the end, those of the first page."""
    text = (
        f"select *, count(*) over () as total_count from ({query.text}) as listed"
        " limit %(page_size)s offset %(page_start)s"
    )
    parameters = {**query.parameters, "page_size": size, "page_start": (number - 1) * size}
    rows = list(results.fetch(connection, Query(text, parameters)).dicts())
    if not rows and number > 1:
        return fetch_page(connection, query, 1, size)
    return rows, Page(number, size, rows[0]["total_count"] if rows else 0)
