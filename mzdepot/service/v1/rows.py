"""The answer that the searches share."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from fastapi import Response
from pydantic import BaseModel

from mzdepot.service import notices
from mzdepot.service.answers import json_rows, list_answer, within_limit
from mzdepot.service.limits import STATEMENT_SECONDS
from mzdepot.service.pool import Pool
from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query


class Released(BaseModel):
    release_id: int | None


class RowsAnswer(Released):
    """Each row has the columns of the SQL function."""

    rows: list[dict[str, Any]]
    warnings: list[str] = []


def rows_answer(warehouse: Pool, query: Query, seconds: float = STATEMENT_SECONDS) -> Response:
    with warehouse.reading(seconds) as connection:
        return rows_of(connection, query)


def spread_answer(warehouse: Pool, parts: Sequence[Query]) -> Response:
    """The rows of all parts, in their order."""
    if len(parts) == 1:
        return rows_answer(warehouse, parts[0])
    with warehouse.reading_from_all() as hosts:
        found = hosts.map(lambda connection, part: list(json_rows(connection, part)), parts)
        rows = within_limit(itertools.chain.from_iterable(found))
        return _answer(hosts.run(results.current_release), rows)


def rows_of(connection: Connection, query: Query) -> Response:
    return _answer(results.current_release(connection), json_rows(connection, query))


def _answer(release_id: int | None, rows: Iterator[str]) -> Response:
    # The function has run, and given its warnings, once there is a row.
    rows = itertools.chain(list(itertools.islice(rows, 1)), rows)
    return list_answer(release_id, "rows", rows, release_id=release_id, **notices.as_field())
