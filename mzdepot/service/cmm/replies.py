"""The answer that most of CMM's routes give."""

from collections.abc import Iterable
from typing import Any

from fastapi import Response
from pydantic import BaseModel

from mzdepot.service.answers import list_answer
from warehouse import results
from warehouse.connection import Connection


class Results(BaseModel):
    results: list[dict[str, Any]]


def results_answer(connection: Connection, rows: Iterable[str]) -> Response:
    return list_answer(results.current_release(connection), "results", rows)
