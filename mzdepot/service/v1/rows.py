"""The answer that the searches share."""

from typing import Any

from fastapi import Response
from pydantic import BaseModel

from mzdepot.service.answers import json_rows, list_answer
from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query


class Released(BaseModel):
    release_id: int | None


class Rows(Released):
    """Each row has the columns of the SQL function."""

    rows: list[dict[str, Any]]


def rows_answer(connection: Connection, query: Query, **other_fields: object) -> Response:
    release_id = results.current_release(connection)
    rows = json_rows(connection, query)
    return list_answer(release_id, "rows", rows, release_id=release_id, **other_fields)
