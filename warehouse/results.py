"""Runs a query and hands over its rows."""

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Literal

from psycopg2 import extensions, sql
from psycopg2.extensions import connection as Connection

from warehouse.query import Query

if TYPE_CHECKING:
    import pandas as pd

Kind = Literal["boolean", "integer", "float", "list", "other"]

LIST_SEPARATOR = "; "
_FETCH_ROWS = 5000
_KINDS: dict[int, Kind] = {
    16: "boolean",
    **dict.fromkeys((20, 21, 23), "integer"),
    **dict.fromkeys((700, 701, 1700), "float"),
    **dict.fromkeys((1005, 1007, 1009, 1016, 1021, 1022), "list"),
}
_DTYPES = {"boolean": "boolean", "integer": "Int64", "float": "float64"}
_COPY = sql.SQL(
    "copy (select {flag} as t, {cells} from ({query}) as rows)"
    " to stdout (format csv, header, delimiter {delimiter})"
)
_cursor_numbers = itertools.count()


@dataclass(frozen=True)
class Rows:
    columns: Sequence[str]
    kinds: Sequence[Kind]
    values: Iterable[Sequence[Any]]
    """May be a stream, which can be read once, and only while its connection is open."""

    @classmethod
    def from_cursor(cls, cursor: extensions.cursor, values: Iterable[Sequence[Any]]) -> "Rows":
        description = cursor.description or ()
        kinds = [_KINDS.get(column.type_code, "other") for column in description]
        return cls([column.name for column in description], kinds, values)

    def dicts(self) -> Iterator[dict[str, Any]]:
        return (dict(zip(self.columns, row, strict=True)) for row in self.values)


def fetch(connection: Connection, query: Query) -> Rows:
    """All the rows at once. The statement may be of any kind."""
    with connection.cursor() as cursor:
        cursor.execute(query.text, query.parameters or None)
        return Rows.from_cursor(cursor, cursor.fetchall() if cursor.description else [])


def stream(connection: Connection, query: Query) -> Rows:
    """The rows of a select, fetched as they are read."""
    cursor = connection.cursor(f"rows_{next(_cursor_numbers)}")
    cursor.itersize = _FETCH_ROWS
    cursor.execute(query.text, query.parameters or None)
    # The columns, and any error in the arguments, arrive with the first rows.
    first = cursor.fetchmany(_FETCH_ROWS)
    return Rows.from_cursor(cursor, itertools.chain(first, cursor))


def read_ahead(rows: Rows) -> Rows:
    """For a slow reader of a stream: the server prepares the next rows meanwhile."""

    def blocks() -> Iterator[list[Sequence[Any]]]:
        values = iter(rows.values)
        with ThreadPoolExecutor(1) as thread:
            block = list(itertools.islice(values, _FETCH_ROWS))
            while block:
                coming = thread.submit(list, itertools.islice(values, _FETCH_ROWS))
                yield block
                block = coming.result()

    return replace(rows, values=itertools.chain.from_iterable(blocks()))


def current_release(connection: Connection) -> int | None:
    [(release_id,)] = fetch(connection, Query("select mzdepot.current_release()")).values
    return None if release_id is None else int(release_id)


def to_frame(rows: Rows) -> "pd.DataFrame":
    """Ids and counts stay integers, also where some are missing."""
    import pandas as pd

    columns = list(zip(*rows.values, strict=True)) or [()] * len(rows.columns)
    frame = pd.DataFrame(
        {
            position: pd.Series(values, dtype=_DTYPES.get(kind))
            for position, (values, kind) in enumerate(zip(columns, rows.kinds, strict=True))
        }
    )
    return frame.set_axis(list(rows.columns), axis="columns")


def copy_delimited(
    connection: Connection, query: Query, delimiter: str, write: Callable[[bytes], object]
) -> tuple[int, int]:
    """Have the server write the rows as CSV, which is several times faster than doing it here.

    Returns the number of rows, and of rows without a compound.
    """
    described = fetch(
        connection, Query(f"select * from ({query.text}) as rows limit 0", query.parameters)
    )
    has_compound = "compound_id is not null" if "compound_id" in described.columns else "true"
    cells = map(_as_text, described.columns, described.kinds)
    sink = _Sink(write)
    with connection.cursor() as cursor:
        statement = _COPY.format(
            flag=sql.SQL(has_compound),
            cells=sql.SQL(", ").join(cells),
            query=sql.SQL(cursor.mogrify(query.text, query.parameters or None).decode()),
            delimiter=sql.Literal(delimiter),
        )
        cursor.copy_expert(statement, sink)
        sink.flush()
        return cursor.rowcount, sink.unmatched_count


def _as_text(column: str, kind: Kind) -> sql.Composable:
    template = {"boolean": "{0}::text", "list": "nullif(array_to_string({0}, {1}), '') as {0}"}
    return sql.SQL(template.get(kind, "{0}")).format(
        sql.Identifier(column), sql.Literal(LIST_SEPARATOR)
    )


class _Sink:
    """Takes one row a call, and counts and removes the flag in front of it.

    Rows are passed on in blocks, so a query that fails at once writes not even its header.
    """

    def __init__(self, write: Callable[[bytes], object]) -> None:
        self._write = write
        self._rows: list[bytes] = []
        self.unmatched_count = 0

    def write(self, row: bytes) -> None:
        self._rows.append(row)
        if len(self._rows) == _FETCH_ROWS:
            self.flush()

    def flush(self) -> None:
        self.unmatched_count += [row[:1] for row in self._rows].count(b"f")
        self._write(b"".join([row[2:] for row in self._rows]))
        self._rows.clear()
