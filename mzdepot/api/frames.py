"""Runs a query for a Python caller."""

import pandas as pd

from warehouse import results
from warehouse.connection import Connection, reading
from warehouse.query import Query


def frame(query: Query, db: str | None) -> pd.DataFrame:
    with reading(db) as connection:
        return frame_of(connection, results.stream(connection, query))


def frame_of(connection: Connection, rows: results.Rows) -> pd.DataFrame:
    """The rows, with the release that they came from in `attrs["release_id"]`."""
    found = results.to_frame(rows)
    found.attrs["release_id"] = results.current_release(connection)
    return found


def series(query: Query, given: object, db: str | None) -> "pd.Series[float]":
    """The query's one column. It takes the index of a Series, so that it can be assigned back."""
    found = frame(query, db).iloc[:, 0]
    return found.set_axis(given.index) if isinstance(given, pd.Series) else found
