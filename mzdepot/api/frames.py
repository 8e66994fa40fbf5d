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
