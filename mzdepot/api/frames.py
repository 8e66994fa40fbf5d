"""Runs a query for a Python caller, and takes the cells of its result back."""

from typing import Any

import numpy as np
import pandas as pd

from annotate.declaration import listed
from warehouse import results
from warehouse.connection import Connection, reading
from warehouse.query import Query


def cell(value: Any) -> Any:
    """A value of pandas or NumPy as Python has it: None if it is missing, a list for a column."""
    if isinstance(value, pd.Series | pd.Index | pd.api.extensions.ExtensionArray | list):
        return list(map(cell, value))
    if isinstance(value, np.ndarray):
        return cell(value.tolist())
    if pd.api.types.is_scalar(value) and pd.isna(value):
        return None
    return value.item() if isinstance(value, np.number | np.bool_) else value


def cells(values: object) -> list[Any]:
    """One value or many. A missing id makes floats of its column, so 12.0 is taken for 12."""
    plain = map(cell, listed(values))
    return [int(each) if isinstance(each, float) and each.is_integer() else each for each in plain]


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
