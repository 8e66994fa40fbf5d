"""Runs a query for a Python caller."""

import pandas as pd

from annotate import results
from annotate.query import Query
from warehouse.connection import reading


def frame(query: Query, db: str | None) -> pd.DataFrame:
    """The rows, with the release that they came from in `attrs["release_id"]`."""
    with reading(db) as connection:
        found = results.to_frame(results.stream(connection, query))
        found.attrs["release_id"] = results.current_release(connection)
    return found
